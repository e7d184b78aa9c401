render_suites += {'bibliography-casing': files('casing.c'), 'bibliography-columns': files('columns.c')}
script_suites += {
  'bibliography-lists': files('lists.py'),
  'bibliography-pages': files('pages.py'),
  'bibliography-styles': files('styles.py'),
}
