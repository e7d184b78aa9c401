render_libraries = [pango, hyphen, isal]
render_sources = []
render_arguments = isal.found() ? ['-DBIB_HAVE_ISAL'] : []
subdir('layout')
subdir('layout/marks')
subdir('paint')
subdir('document')

render_lib = static_library(
  'render',
  render_sources,
  dependencies: [codec_dep, fonts_dep, render_libraries],
  c_args: render_arguments,
  gnu_symbol_visibility: 'hidden',
)
render_dep = declare_dependency(
  link_with: render_lib,
  include_directories: include_directories('.'),
  dependencies: [codec_dep, fonts_dep, render_libraries],
)
