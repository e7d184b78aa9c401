pangocairo = dependency('pangocairo', required: false, include_type: 'system')
if pangocairo.found() and isal.found()
  executable('pango-peer', 'pango_peer.c', dependencies: [pangocairo, isal])
endif
