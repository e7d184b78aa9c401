cli_sources = files(
  'arguments.c',
  'bibliography.c',
  'card.c',
  'chart.c',
  'console.c',
  'convert.c',
  'dump.c',
  'fonts.c',
  'job.c',
  'main.c',
  'options.c',
  'proof.c',
  'text.c',
)

# The program carries the library within it, and so runs from any prefix, and starts sooner.
bibrender = executable(
  'bibrender',
  cli_sources,
  include_directories: public_include,
  link_with: get_option('default_library') == 'both' ? libbibrender.get_static_lib() : libbibrender,
  dependencies: [cairo, glib],
  install: true,
)
