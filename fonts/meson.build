fonts_libraries = [harfbuzz, freetype, fontconfig, cairo]
fonts_sources = files('face.c', 'families.c', 'file.c', 'fonts.c', 'stack.c', 'system.c')

fonts_lib = static_library(
  'fonts',
  fonts_sources,
  dependencies: [base_dep, fonts_libraries],
  gnu_symbol_visibility: 'hidden',
)
fonts_dep = declare_dependency(
  link_with: fonts_lib,
  include_directories: include_directories('.'),
  dependencies: [base_dep, fonts_libraries],
)
