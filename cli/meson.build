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

bibrender = executable('bibrender', cli_sources, dependencies: [bibrender_dep, glib], install: true)
