render_suites += {
  'overlays': files('ink.c', 'overlays.c'),
  'greek': files('greek.c', 'ink.c'),
  'latin': files('ink.c', 'latin.c'),
}
script_suites += {'rendering-cases': files('cases.py')}
