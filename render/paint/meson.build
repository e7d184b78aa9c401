render_sources += files(
  'files/file.c',
  'files/names.c',
  'files/target.c',
  'formats/png.c',
  'outline.c',
  'output.c',
  'page.c',
  'queue.c',
  'raster/deflate.c',
  'raster/masks.c',
  'raster/raster.c',
)
