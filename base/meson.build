base_libraries = [glib, zlib, libm, threads]
base_sources = files(
  'array.c',
  'escape.c',
  'failure.c',
  'input.c',
  'library.c',
  'printable.c',
  'reporter.c',
  'settings.c',
  'sink.c',
  'spool.c',
)

base_lib = static_library(
  'base',
  base_sources,
  include_directories: public_include,
  dependencies: base_libraries,
  gnu_symbol_visibility: 'hidden',
)
base_dep = declare_dependency(
  link_with: base_lib,
  include_directories: [public_include, include_directories('.')],
  dependencies: base_libraries,
)
