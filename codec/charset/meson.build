ask_yaz = executable(
  'ask-yaz',
  'sets/ask_yaz.c',
  include_directories: include_directories('..'),
  dependencies: [
    dependency('glib-2.0', native: true, include_type: 'system'),
    dependency('yaz', native: true, include_type: 'system'),
  ],
  override_options: ['b_sanitize=none'],
  native: true,
)
codec_sources += custom_target(output: 'marc8.c', command: ask_yaz, capture: true)

codec_sources += files(
  'cluster.c',
  'decode/assembler.c',
  'decode/controls.c',
  'decode/decoder.c',
  'decode/iso2022.c',
  'decode/plain.c',
  'decode/repair.c',
  'decode/teleprinter.c',
  'decode/unicode.c',
  'detect/doubling.c',
  'detect/judge.c',
  'detect/report.c',
  'detect/signature.c',
  'encoding.c',
  'sets/iso5426.c',
  'sets/iso5427.c',
  'sets/iso5428.c',
  'sets/iso6438.c',
  'sets/iso6862.c',
  'tables.c',
)
