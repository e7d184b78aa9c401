codec_libraries = [expat, icu]
codec_sources = []
subdir('text')
subdir('charset')
subdir('record')
subdir('filing')
subdir('entry')
subdir('check')

codec_lib = static_library(
  'codec',
  codec_sources,
  dependencies: [base_dep, codec_libraries],
  gnu_symbol_visibility: 'hidden',
)
codec_dep = declare_dependency(
  link_with: codec_lib,
  include_directories: include_directories('.'),
  dependencies: [base_dep, codec_libraries],
)
