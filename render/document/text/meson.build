render_sources += files('text.c')
