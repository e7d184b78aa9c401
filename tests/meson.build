cmocka = dependency('cmocka', required: get_option('tests'), include_type: 'system')
jansson = dependency('jansson', required: get_option('tests'), include_type: 'system')
if not cmocka.found() or not jansson.found()
  subdir_done()
endif

test_env = environment({
  'BIBRENDER': bibrender.full_path(),
  'BIB_BUILD': meson.project_build_root(),
  'BIB_SANITIZE': get_option('b_sanitize'),
  'BIB_SOURCE': meson.project_source_root(),
  'CMOCKA_MESSAGE_OUTPUT': 'TAP',
  'G_DEBUG': 'fatal-warnings',
  'G_SLICE': 'always-malloc',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'support/leaks.supp',
  'PYTHONDONTWRITEBYTECODE': '1',
  'PYTHONPATH': meson.current_source_dir() / 'support',
  'TSAN_OPTIONS': 'suppressions=' + meson.current_source_dir() / 'support/races.supp',
  'UBSAN_OPTIONS': 'halt_on_error=1:print_stacktrace=1',
})

support_dep = declare_dependency(
  link_with: static_library('support', 'support/support.c', dependencies: [codec_dep, cmocka]),
  include_directories: include_directories('support'),
  dependencies: [codec_dep, cmocka],
)

# Each folder adds its cmocka suites as `name: [sources]`, and its scripts as `name: script`.
codec_suites = {}
render_suites = {}
script_suites = {}
foreach folder : [
  'base',
  'codec/text',
  'codec/charset',
  'codec/record',
  'codec/filing',
  'codec/entry',
  'codec/check',
  'fonts',
  'render/layout',
  'render/layout/marks',
  'render/paint',
  'render/document/text',
  'render/document/card',
  'render/document/bibliography',
  'render/document/proof',
  'render/document/chart',
  'bench',
  'cli',
  'fuzz',
  'golden',
  'project',
]
  subdir(folder)
endforeach

foreach group : [[codec_suites, []], [render_suites, [render_dep, jansson]]]
  foreach name, sources : group[0]
    suite = executable('test-' + name, sources, dependencies: [group[1], support_dep])
    test(name, suite, env: test_env, timeout: 300)
  endforeach
endforeach
foreach name, script : script_suites
  # The longest goes first, so that it does not run alone at the end.
  test(
    name,
    python,
    args: script,
    env: test_env,
    depends: bibrender,
    priority: name == 'install' ? 1 : 0,
    timeout: 900,
  )
endforeach
