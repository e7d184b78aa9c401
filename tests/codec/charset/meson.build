codec_suites += {
  'charset-decoding': files('decoding.c'),
  'charset-detection': files('detection.c'),
  'charset-properties': files('properties.c', '../../fuzz/decoder.c'),
}
script_suites += {
  'charset-reference': files('reference.py'),
  'convert': files('convert.py'),
}
