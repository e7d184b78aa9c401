foreach topic : ['breaking', 'lines', 'shaping', 'properties']
  render_suites += {'layout-' + topic: files(topic + '.c', 'fixture.c')}
endforeach
