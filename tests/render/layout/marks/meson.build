render_suites += {
  'overlays': files('ink.c', 'overlays.c'),
  'greek': files('greek.c', 'ink.c'),
  'latin': files('ink.c', 'latin.c'),
}
