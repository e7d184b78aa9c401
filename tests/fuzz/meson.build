# Each target also builds as a program that replays the inputs kept for it.
fuzz_common = static_library('fuzz', 'reading.c', 'replay.c', dependencies: codec_dep)
foreach name : ['tape', 'mab2_disk', 'mrk', 'xml', 'json', 'decoder']
  test(
    'fuzz-' + name,
    executable('replay-' + name, name + '.c', link_with: fuzz_common, dependencies: codec_dep),
    args: meson.current_source_dir() / 'inputs' / name,
    env: test_env,
  )
endforeach
