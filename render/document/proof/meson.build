render_sources += files(
  'captions.c',
  'coverage.c',
  'html/details.c',
  'html/figures.c',
  'html/html.c',
  'inventory.c',
  'paper/pages.c',
  'paper/sheet.c',
  'proof.c',
  'report.c',
  'rows.c',
  'specimen.c',
  'summary.c',
)
render_sources += custom_target(
  'proof-page',
  input: ['html/page.html', 'html/page.css', 'html/page.js'],
  output: 'page.c',
  command: [find_program('html/embed.py'), '@OUTPUT@', '@INPUT@'],
)
