render_suites += {
  'paint-names': files('names.c'),
  'paint-pdf': files('fixture.c', 'pdf.c'),
  'paint-raster': files('fixture.c', 'raster.c'),
  'paint-threads': files('fixture.c', 'threads.c'),
}
script_suites += {'paint-files': files('files.py'), 'paint-formats': files('formats.py')}
