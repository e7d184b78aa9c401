<abi-corpus version='2.1' soname='libbibrender.so.1'>
  <elf-function-symbols>
    <elf-symbol name='bib_card_preview' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_convert' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_decode' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_decode_line' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_decoder_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_decoder_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_decoder_set' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_decoder_set_diagnostic_func' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_diagnostic_code' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_diagnostic_field' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_diagnostic_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_diagnostic_format' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_diagnostic_id' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_diagnostic_message' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_diagnostic_offset' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_diagnostic_record' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_diagnostic_severity' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_diagnostic_subfield' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_document_add_record' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_document_add_text' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_document_count' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_document_finish' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_document_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_document_load_options' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_document_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_document_proof' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_document_set' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_document_set_diagnostic_func' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_document_set_progress_func' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_encoder_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_encoder_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_encoder_set' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_error_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_error_message' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_error_status' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_fonts_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_fonts_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_fonts_report' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_input_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_input_new_fd' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_input_new_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_input_new_memory' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_layout_draw' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_layout_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_layout_glyph' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_layout_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_layout_run' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_layout_size' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_output_bytes' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_output_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_output_new_cairo' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_output_new_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_output_new_memory' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_output_new_stream' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_output_protect' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_output_set' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_reader_add_input' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_reader_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_reader_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_reader_next' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_reader_set' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_reader_set_diagnostic_func' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_reader_tally' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_record_dump' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_record_id' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_record_text' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_run_font_file' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_run_size' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_style_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_style_new' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_style_set' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_style_set_diagnostic_func' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_style_set_width' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_text_free' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_text_set_emphasis' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_text_view' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
    <elf-symbol name='bib_version' type='func-type' binding='global-binding' visibility='default-visibility' is-defined='yes'/>
  </elf-function-symbols>
  <abi-instr address-size='64' path='failure.c' language='LANG_C11'>
    <type-decl name='char' size-in-bits='8' id='a84c031d'/>
    <enum-decl name='bib_status' naming-typedef-id='4aed0d64' id='42bb9558'>
      <underlying-type type-id='9cac1fee'/>
    </enum-decl>
    <typedef-decl name='bib_error' type-id='c5f19aaf' id='6576491c'/>
    <typedef-decl name='bib_status' type-id='42bb9558' id='4aed0d64'/>
    <type-decl name='unnamed-enum-underlying-type-32' is-anonymous='yes' size-in-bits='32' alignment-in-bits='32' id='9cac1fee'/>
    <pointer-type-def type-id='6576491c' size-in-bits='64' id='a39f20f7'/>
    <qualified-type-def type-id='6576491c' const='yes' id='0ca0f4cc'/>
    <pointer-type-def type-id='0ca0f4cc' size-in-bits='64' id='c7618612'/>
    <qualified-type-def type-id='a84c031d' const='yes' id='9b45d938'/>
    <pointer-type-def type-id='9b45d938' size-in-bits='64' id='80f4b756'/>
    <type-decl name='void' id='48b5725f'/>
    <class-decl name='bib_error' is-struct='yes' visibility='default' is-declaration-only='yes' id='c5f19aaf'/>
    <function-decl name='bib_error_status' mangled-name='bib_error_status' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_error_status'>
      <parameter type-id='c7618612'/>
      <return type-id='4aed0d64'/>
    </function-decl>
    <function-decl name='bib_error_message' mangled-name='bib_error_message' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_error_message'>
      <parameter type-id='c7618612'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bib_error_free' mangled-name='bib_error_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_error_free'>
      <parameter type-id='a39f20f7'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='input.c' language='LANG_C11'>
    <type-decl name='int' size-in-bits='32' id='95e97e5e'/>
    <typedef-decl name='bib_input' type-id='caf6d90d' id='04905fee'/>
    <typedef-decl name='size_t' type-id='f0981eeb' id='b59d7dce'/>
    <type-decl name='unsigned long int' size-in-bits='64' id='f0981eeb'/>
    <pointer-type-def type-id='a39f20f7' size-in-bits='64' id='7080bbe7'/>
    <pointer-type-def type-id='04905fee' size-in-bits='64' id='9310d3cd'/>
    <pointer-type-def type-id='48b5725f' size-in-bits='64' id='eaa32e2f'/>
    <class-decl name='bib_error' is-struct='yes' visibility='default' is-declaration-only='yes' id='c5f19ab0'/>
    <class-decl name='bib_input' is-struct='yes' visibility='default' is-declaration-only='yes' id='caf6d90d'/>
    <function-decl name='bib_input_new_file' mangled-name='bib_input_new_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_input_new_file'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='9310d3cd'/>
    </function-decl>
    <function-decl name='bib_input_new_fd' mangled-name='bib_input_new_fd' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_input_new_fd'>
      <parameter type-id='95e97e5e'/>
      <parameter type-id='80f4b756'/>
      <return type-id='9310d3cd'/>
    </function-decl>
    <function-decl name='bib_input_new_memory' mangled-name='bib_input_new_memory' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_input_new_memory'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='80f4b756'/>
      <return type-id='9310d3cd'/>
    </function-decl>
    <function-decl name='bib_input_free' mangled-name='bib_input_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_input_free'>
      <parameter type-id='9310d3cd'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='library.c' language='LANG_C11'>
    <pointer-type-def type-id='a84c031d' size-in-bits='64' id='26a90f95'/>
    <function-decl name='bib_version' mangled-name='bib_version' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_version'>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bib_free' mangled-name='bib_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_free'>
      <parameter type-id='26a90f95'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='reporter.c' language='LANG_C11'>
    <enum-decl name='bib_severity' naming-typedef-id='20f87985' id='0c06e921'>
      <underlying-type type-id='9cac1fee'/>
    </enum-decl>
    <typedef-decl name='__uint64_t' type-id='f0981eeb' id='8910171f'/>
    <typedef-decl name='bib_diagnostic' type-id='fc7f9844' id='017f21f5'/>
    <typedef-decl name='bib_severity' type-id='0c06e921' id='20f87985'/>
    <typedef-decl name='uint64_t' type-id='8910171f' id='9c313c2d'/>
    <qualified-type-def type-id='017f21f5' const='yes' id='235ab0e5'/>
    <pointer-type-def type-id='235ab0e5' size-in-bits='64' id='76c455dd'/>
    <function-decl name='bib_diagnostic_code' mangled-name='bib_diagnostic_code' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_diagnostic_code'>
      <parameter type-id='76c455dd'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bib_diagnostic_severity' mangled-name='bib_diagnostic_severity' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_diagnostic_severity'>
      <parameter type-id='76c455dd'/>
      <return type-id='20f87985'/>
    </function-decl>
    <function-decl name='bib_diagnostic_message' mangled-name='bib_diagnostic_message' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_diagnostic_message'>
      <parameter type-id='76c455dd'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bib_diagnostic_file' mangled-name='bib_diagnostic_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_diagnostic_file'>
      <parameter type-id='76c455dd'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bib_diagnostic_record' mangled-name='bib_diagnostic_record' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_diagnostic_record'>
      <parameter type-id='76c455dd'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bib_diagnostic_id' mangled-name='bib_diagnostic_id' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_diagnostic_id'>
      <parameter type-id='76c455dd'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bib_diagnostic_field' mangled-name='bib_diagnostic_field' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_diagnostic_field'>
      <parameter type-id='76c455dd'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bib_diagnostic_subfield' mangled-name='bib_diagnostic_subfield' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_diagnostic_subfield'>
      <parameter type-id='76c455dd'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bib_diagnostic_offset' mangled-name='bib_diagnostic_offset' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_diagnostic_offset'>
      <parameter type-id='76c455dd'/>
      <return type-id='9c313c2d'/>
    </function-decl>
    <function-decl name='bib_diagnostic_format' mangled-name='bib_diagnostic_format' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_diagnostic_format'>
      <parameter type-id='76c455dd'/>
      <return type-id='26a90f95'/>
    </function-decl>
    <class-decl name='bib_diagnostic' is-struct='yes' visibility='default' is-declaration-only='yes' id='fc7f9844'/>
  </abi-instr>
  <abi-instr address-size='64' path='decoder.c' language='LANG_C11'>
    <type-decl name='bool' size-in-bits='8' id='c894953d'/>
    <typedef-decl name='bib_decoder' type-id='5c7595a1' id='839d791a'/>
    <typedef-decl name='bib_diagnostic_func' type-id='5c158b32' id='435e1598'/>
    <pointer-type-def type-id='839d791a' size-in-bits='64' id='d3035209'/>
    <pointer-type-def type-id='34622d38' size-in-bits='64' id='5c158b32'/>
    <class-decl name='bib_error' is-struct='yes' visibility='default' is-declaration-only='yes' id='c5f19ab1'/>
    <function-decl name='bib_decoder_new' mangled-name='bib_decoder_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_decoder_new'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='d3035209'/>
    </function-decl>
    <function-decl name='bib_decoder_free' mangled-name='bib_decoder_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_decoder_free'>
      <parameter type-id='d3035209'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bib_decoder_set' mangled-name='bib_decoder_set' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_decoder_set'>
      <parameter type-id='d3035209'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='bib_decoder_set_diagnostic_func' mangled-name='bib_decoder_set_diagnostic_func' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_decoder_set_diagnostic_func'>
      <parameter type-id='d3035209'/>
      <parameter type-id='435e1598'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <class-decl name='bib_decoder' is-struct='yes' visibility='default' is-declaration-only='yes' id='5c7595a1'/>
    <function-type size-in-bits='64' id='34622d38'>
      <parameter type-id='76c455dd'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='plain.c' language='LANG_C11'>
    <class-decl name='bib_error' is-struct='yes' visibility='default' is-declaration-only='yes' id='c5f19ab2'/>
    <class-decl name='bib_input' is-struct='yes' visibility='default' is-declaration-only='yes' id='caf6d90e'/>
    <function-decl name='bib_decode' mangled-name='bib_decode' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_decode'>
      <parameter type-id='d3035209'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='30305f2e'/>
    </function-decl>
    <function-decl name='bib_decode_line' mangled-name='bib_decode_line' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_decode_line'>
      <parameter type-id='d3035209'/>
      <parameter type-id='9310d3cd'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='30305f2e'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='convert.c' language='LANG_C11'>
    <typedef-decl name='bib_encoder' type-id='b5f783a5' id='67c2a6a6'/>
    <typedef-decl name='bib_write_func' type-id='1d5fd26c' id='151b13e8'/>
    <pointer-type-def type-id='67c2a6a6' size-in-bits='64' id='3b29b085'/>
    <pointer-type-def type-id='5444ef02' size-in-bits='64' id='1d5fd26c'/>
    <class-decl name='bib_decoder' is-struct='yes' visibility='default' is-declaration-only='yes' id='5c7595a2'/>
    <class-decl name='bib_error' is-struct='yes' visibility='default' is-declaration-only='yes' id='c5f19ab3'/>
    <class-decl name='bib_input' is-struct='yes' visibility='default' is-declaration-only='yes' id='caf6d90f'/>
    <function-decl name='bib_convert' mangled-name='bib_convert' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_convert'>
      <parameter type-id='d3035209'/>
      <parameter type-id='3b29b085'/>
      <parameter type-id='9310d3cd'/>
      <parameter type-id='151b13e8'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='c894953d'/>
    </function-decl>
    <class-decl name='bib_encoder' is-struct='yes' visibility='default' is-declaration-only='yes' id='b5f783a5'/>
    <function-type size-in-bits='64' id='5444ef02'>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='c894953d'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='encoder.c' language='LANG_C11'>
    <class-decl name='bib_error' is-struct='yes' visibility='default' is-declaration-only='yes' id='c5f19ab4'/>
    <function-decl name='bib_encoder_new' mangled-name='bib_encoder_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_encoder_new'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='3b29b085'/>
    </function-decl>
    <function-decl name='bib_encoder_set' mangled-name='bib_encoder_set' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_encoder_set'>
      <parameter type-id='3b29b085'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='bib_encoder_free' mangled-name='bib_encoder_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_encoder_free'>
      <parameter type-id='3b29b085'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='iso5426.c' language='LANG_C11'>
    <array-type-def dimensions='1' type-id='d836badd' id='489dd3c6'>
      <subrange length='94' type-id='f0981eeb' id='e1f146ae'/>
    </array-type-def>
    <typedef-decl name='bib_character' type-id='c285f2e6' id='5ecb8bed'/>
    <qualified-type-def type-id='5ecb8bed' const='yes' id='d836badd'/>
    <var-decl name='bib_iso5426' type-id='489dd3c6' visibility='default'/>
    <class-decl name='bib_character' is-struct='yes' naming-typedef-id='5ecb8bed' visibility='default' is-declaration-only='yes' id='c285f2e6'/>
  </abi-instr>
  <abi-instr address-size='64' path='iso5427.c' language='LANG_C11'>
    <var-decl name='bib_iso5427' type-id='489dd3c6' visibility='default'/>
    <var-decl name='bib_iso5427_ext' type-id='489dd3c6' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='iso5428.c' language='LANG_C11'>
    <var-decl name='bib_iso5428' type-id='489dd3c6' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='iso6438.c' language='LANG_C11'>
    <var-decl name='bib_iso6438' type-id='489dd3c6' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='iso6862.c' language='LANG_C11'>
    <var-decl name='bib_iso6862_1' type-id='489dd3c6' visibility='default'/>
    <var-decl name='bib_iso6862_2' type-id='489dd3c6' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='entry.c' language='LANG_C11'>
    <array-type-def dimensions='1' type-id='b99c00c9' size-in-bits='256' id='f163ba01'>
      <subrange length='4' type-id='f0981eeb' id='16fe7105'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='b99c00c9' size-in-bits='infinite' id='db6559d1'>
      <subrange length='infinite' id='031f2035'/>
    </array-type-def>
    <qualified-type-def type-id='80f4b756' const='yes' id='b99c00c9'/>
    <var-decl name='bib_script_names' type-id='db6559d1' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='mab2.c' language='LANG_C11'>
    <typedef-decl name='bib_entry_format' type-id='c285f2e6' id='08da1800'/>
    <qualified-type-def type-id='08da1800' const='yes' id='a9746d70'/>
    <var-decl name='bib_mab2_entries' type-id='a9746d70' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='marc21.c' language='LANG_C11'>
    <var-decl name='bib_marc21_entries' type-id='a9746d70' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='unimarc.c' language='LANG_C11'>
    <var-decl name='bib_unimarc_entries' type-id='a9746d70' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='words.c' language='LANG_C11'>
    <array-type-def dimensions='1' type-id='b99c00c9' size-in-bits='320' id='ed65f24c'>
      <subrange length='5' type-id='f0981eeb' id='53010e10'/>
    </array-type-def>
    <var-decl name='bib_words_names' type-id='db6559d1' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='fields.c' language='LANG_C11'>
    <typedef-decl name='bib_field_syntax' type-id='c285f2e6' id='58662cb8'/>
    <qualified-type-def type-id='58662cb8' const='yes' id='c43f83c8'/>
    <var-decl name='bib_tape_syntax' type-id='c43f83c8' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='json.c' language='LANG_C11'>
    <typedef-decl name='bib_container' type-id='c285f2e6' id='5e739ca9'/>
    <qualified-type-def type-id='5e739ca9' const='yes' id='3764d4f9'/>
    <var-decl name='bib_json' type-id='3764d4f9' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='mab2_disk.c' language='LANG_C11'>
    <var-decl name='bib_mab2_disk' type-id='3764d4f9' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='mrk.c' language='LANG_C11'>
    <var-decl name='bib_mrk' type-id='3764d4f9' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='tape.c' language='LANG_C11'>
    <var-decl name='bib_tape' type-id='3764d4f9' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='xml.c' language='LANG_C11'>
    <var-decl name='bib_xml' type-id='3764d4f9' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='dump.c' language='LANG_C11'>
    <enum-decl name='bib_dump_format' naming-typedef-id='2d8af3fa' id='036587fe'>
      <underlying-type type-id='9cac1fee'/>
    </enum-decl>
    <typedef-decl name='bib_dump_format' type-id='036587fe' id='2d8af3fa'/>
    <typedef-decl name='bib_record' type-id='6cf8d116' id='4c249d2f'/>
    <qualified-type-def type-id='4c249d2f' const='yes' id='2d8df11f'/>
    <pointer-type-def type-id='2d8df11f' size-in-bits='64' id='eb72b66f'/>
    <class-decl name='bib_error' is-struct='yes' visibility='default' is-declaration-only='yes' id='c5f19ab5'/>
    <function-decl name='bib_record_dump' mangled-name='bib_record_dump' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_record_dump'>
      <parameter type-id='eb72b66f'/>
      <parameter type-id='2d8af3fa'/>
      <parameter type-id='151b13e8'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='c894953d'/>
    </function-decl>
    <class-decl name='bib_record' is-struct='yes' visibility='default' is-declaration-only='yes' id='6cf8d116'/>
  </abi-instr>
  <abi-instr address-size='64' path='reader.c' language='LANG_C11'>
    <enum-decl name='bib_tally' naming-typedef-id='67c1e278' id='bc5ea9d4'>
      <underlying-type type-id='9cac1fee'/>
    </enum-decl>
    <typedef-decl name='bib_reader' type-id='400788c0' id='eaca11b5'/>
    <typedef-decl name='bib_tally' type-id='bc5ea9d4' id='67c1e278'/>
    <pointer-type-def type-id='eaca11b5' size-in-bits='64' id='705d5436'/>
    <qualified-type-def type-id='eaca11b5' const='yes' id='cae6c125'/>
    <pointer-type-def type-id='cae6c125' size-in-bits='64' id='7841ea9d'/>
    <class-decl name='bib_error' is-struct='yes' visibility='default' is-declaration-only='yes' id='c5f19ab6'/>
    <class-decl name='bib_input' is-struct='yes' visibility='default' is-declaration-only='yes' id='caf6d910'/>
    <class-decl name='bib_reader' is-struct='yes' visibility='default' is-declaration-only='yes' id='400788c0'/>
    <function-decl name='bib_reader_new' mangled-name='bib_reader_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_reader_new'>
      <return type-id='705d5436'/>
    </function-decl>
    <function-decl name='bib_reader_add_input' mangled-name='bib_reader_add_input' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_reader_add_input'>
      <parameter type-id='705d5436'/>
      <parameter type-id='9310d3cd'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bib_reader_set' mangled-name='bib_reader_set' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_reader_set'>
      <parameter type-id='705d5436'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='bib_reader_set_diagnostic_func' mangled-name='bib_reader_set_diagnostic_func' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_reader_set_diagnostic_func'>
      <parameter type-id='705d5436'/>
      <parameter type-id='435e1598'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bib_reader_tally' mangled-name='bib_reader_tally' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_reader_tally'>
      <parameter type-id='7841ea9d'/>
      <parameter type-id='67c1e278'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <function-decl name='bib_reader_next' mangled-name='bib_reader_next' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_reader_next'>
      <parameter type-id='705d5436'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='eb72b66f'/>
    </function-decl>
    <function-decl name='bib_reader_free' mangled-name='bib_reader_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_reader_free'>
      <parameter type-id='705d5436'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='record.c' language='LANG_C11'>
    <function-decl name='bib_record_id' mangled-name='bib_record_id' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_record_id'>
      <parameter type-id='eb72b66f'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bib_record_text' mangled-name='bib_record_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_record_text'>
      <parameter type-id='eb72b66f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='a84c031d'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='30305f2e'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='text.c' language='LANG_C11'>
    <typedef-decl name='bib_text' type-id='1d529948' id='f5b09fb1'/>
    <type-decl name='unsigned int' size-in-bits='32' id='f0981eec'/>
    <pointer-type-def type-id='f5b09fb1' size-in-bits='64' id='30305f2e'/>
    <function-decl name='bib_text_free' mangled-name='bib_text_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_text_free'>
      <parameter type-id='30305f2e'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bib_text_set_emphasis' mangled-name='bib_text_set_emphasis' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_text_set_emphasis'>
      <parameter type-id='30305f2e'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='f0981eec'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <class-decl name='bib_text' is-struct='yes' visibility='default' is-declaration-only='yes' id='1d529948'/>
  </abi-instr>
  <abi-instr address-size='64' path='views.c' language='LANG_C11'>
    <enum-decl name='bib_view' naming-typedef-id='5d0cd3b3' id='d5238da7'>
      <underlying-type type-id='9cac1fee'/>
    </enum-decl>
    <typedef-decl name='bib_view' type-id='d5238da7' id='5d0cd3b3'/>
    <qualified-type-def type-id='f5b09fb1' const='yes' id='8ea8ab01'/>
    <pointer-type-def type-id='8ea8ab01' size-in-bits='64' id='be8574b1'/>
    <function-decl name='bib_text_view' mangled-name='bib_text_view' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_text_view'>
      <parameter type-id='be8574b1'/>
      <parameter type-id='5d0cd3b3'/>
      <return type-id='26a90f95'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='fonts.c' language='LANG_C11'>
    <typedef-decl name='bib_fonts' type-id='0bc18d4f' id='38058228'/>
    <pointer-type-def type-id='38058228' size-in-bits='64' id='4b8a0f27'/>
    <function-decl name='bib_fonts_new' mangled-name='bib_fonts_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_fonts_new'>
      <return type-id='4b8a0f27'/>
    </function-decl>
    <function-decl name='bib_fonts_free' mangled-name='bib_fonts_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_fonts_free'>
      <parameter type-id='4b8a0f27'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <class-decl name='bib_fonts' is-struct='yes' visibility='default' is-declaration-only='yes' id='0bc18d4f'/>
  </abi-instr>
  <abi-instr address-size='64' path='bibliography.c' language='LANG_C11'>
    <var-decl name='bib_bibliography_class' type-id='37216e90' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='styles.c' language='LANG_C11'>
    <array-type-def dimensions='1' type-id='33c1f21d' id='55b2df88'>
      <subrange length='5' type-id='f0981eeb' id='53010e10'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='33c1f21d' size-in-bits='infinite' id='2d8e1abd'>
      <subrange length='infinite' id='031f2035'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='b99c00c9' size-in-bits='384' id='2d5f9b47'>
      <subrange length='6' type-id='f0981eeb' id='52fa524b'/>
    </array-type-def>
    <typedef-decl name='bib_citation_style' type-id='c285f2e6' id='e3a120ed'/>
    <qualified-type-def type-id='e3a120ed' const='yes' id='33c1f21d'/>
    <var-decl name='bib_citation_styles' type-id='2d8e1abd' visibility='default'/>
    <var-decl name='bib_citation_style_names' type-id='db6559d1' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='cards.c' language='LANG_C11'>
    <var-decl name='bib_cards_class' type-id='37216e90' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='options.c' language='LANG_C11'>
    <array-type-def dimensions='1' type-id='50270706' id='7c8b33cd'>
      <subrange length='29' type-id='f0981eeb' id='01b8f6fa'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='50270706' size-in-bits='infinite' id='293e104e'>
      <subrange length='infinite' id='031f2035'/>
    </array-type-def>
    <typedef-decl name='bib_setting' type-id='c285f2e6' id='23a88656'/>
    <qualified-type-def type-id='23a88656' const='yes' id='50270706'/>
    <var-decl name='bib_card_settings' type-id='293e104e' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='preview.c' language='LANG_C11'>
    <pointer-type-def type-id='b99c00c9' size-in-bits='64' id='13956559'/>
    <class-decl name='bib_error' is-struct='yes' visibility='default' is-declaration-only='yes' id='c5f19ab7'/>
    <class-decl name='bib_fonts' is-struct='yes' visibility='default' is-declaration-only='yes' id='0bc18d50'/>
    <class-decl name='bib_output' is-struct='yes' visibility='default' is-declaration-only='yes' id='3bcefad2'/>
    <function-decl name='bib_card_preview' mangled-name='bib_card_preview' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_card_preview'>
      <parameter type-id='4b8a0f27'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='13956559'/>
      <parameter type-id='99a58030'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='chart.c' language='LANG_C11'>
    <var-decl name='bib_chart_class' type-id='37216e90' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='coverage.c' language='LANG_C11'>
    <class-decl name='bib_error' is-struct='yes' visibility='default' is-declaration-only='yes' id='c5f19ab8'/>
    <class-decl name='bib_fonts' is-struct='yes' visibility='default' is-declaration-only='yes' id='0bc18d51'/>
    <function-decl name='bib_fonts_report' mangled-name='bib_fonts_report' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_fonts_report'>
      <parameter type-id='4b8a0f27'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='151b13e8'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='document.c' language='LANG_C11'>
    <enum-decl name='bib_count' naming-typedef-id='5af2ca11' id='c9bc8e05'>
      <underlying-type type-id='9cac1fee'/>
    </enum-decl>
    <enum-decl name='bib_document_kind' naming-typedef-id='0552d23a' id='620355de'>
      <underlying-type type-id='9cac1fee'/>
    </enum-decl>
    <typedef-decl name='bib_count' type-id='c9bc8e05' id='5af2ca11'/>
    <typedef-decl name='bib_document' type-id='0b358fca' id='4d2251e7'/>
    <typedef-decl name='bib_document_kind' type-id='620355de' id='0552d23a'/>
    <typedef-decl name='bib_progress_func' type-id='2b2b0cb0' id='c0614868'/>
    <pointer-type-def type-id='4d2251e7' size-in-bits='64' id='bbf8dd88'/>
    <qualified-type-def type-id='4d2251e7' const='yes' id='4e38aed7'/>
    <pointer-type-def type-id='4e38aed7' size-in-bits='64' id='203b7847'/>
    <pointer-type-def type-id='e54274f6' size-in-bits='64' id='2b2b0cb0'/>
    <class-decl name='bib_error' is-struct='yes' visibility='default' is-declaration-only='yes' id='c5f19ab9'/>
    <class-decl name='bib_fonts' is-struct='yes' visibility='default' is-declaration-only='yes' id='0bc18d52'/>
    <class-decl name='bib_output' is-struct='yes' visibility='default' is-declaration-only='yes' id='3bcefad3'/>
    <class-decl name='bib_reader' is-struct='yes' visibility='default' is-declaration-only='yes' id='400788c1'/>
    <function-decl name='bib_document_new' mangled-name='bib_document_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_document_new'>
      <parameter type-id='0552d23a'/>
      <parameter type-id='4b8a0f27'/>
      <parameter type-id='99a58030'/>
      <return type-id='bbf8dd88'/>
    </function-decl>
    <function-decl name='bib_document_free' mangled-name='bib_document_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_document_free'>
      <parameter type-id='bbf8dd88'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bib_document_set' mangled-name='bib_document_set' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_document_set'>
      <parameter type-id='bbf8dd88'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='bib_document_set_diagnostic_func' mangled-name='bib_document_set_diagnostic_func' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_document_set_diagnostic_func'>
      <parameter type-id='bbf8dd88'/>
      <parameter type-id='435e1598'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bib_document_set_progress_func' mangled-name='bib_document_set_progress_func' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_document_set_progress_func'>
      <parameter type-id='bbf8dd88'/>
      <parameter type-id='c0614868'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bib_document_add_text' mangled-name='bib_document_add_text' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_document_add_text'>
      <parameter type-id='bbf8dd88'/>
      <parameter type-id='be8574b1'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='bib_document_add_record' mangled-name='bib_document_add_record' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_document_add_record'>
      <parameter type-id='bbf8dd88'/>
      <parameter type-id='eb72b66f'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='bib_document_proof' mangled-name='bib_document_proof' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_document_proof'>
      <parameter type-id='bbf8dd88'/>
      <parameter type-id='705d5436'/>
      <parameter type-id='705d5436'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='bib_document_finish' mangled-name='bib_document_finish' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_document_finish'>
      <parameter type-id='bbf8dd88'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='bib_document_count' mangled-name='bib_document_count' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_document_count'>
      <parameter type-id='203b7847'/>
      <parameter type-id='5af2ca11'/>
      <return type-id='b59d7dce'/>
    </function-decl>
    <class-decl name='bib_document' is-struct='yes' visibility='default' is-declaration-only='yes' id='0b358fca'/>
    <function-type size-in-bits='64' id='e54274f6'>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-type>
  </abi-instr>
  <abi-instr address-size='64' path='options_file.c' language='LANG_C11'>
    <class-decl name='bib_error' is-struct='yes' visibility='default' is-declaration-only='yes' id='c5f19aba'/>
    <function-decl name='bib_document_load_options' mangled-name='bib_document_load_options' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_document_load_options'>
      <parameter type-id='bbf8dd88'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='c894953d'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='proof.c' language='LANG_C11'>
    <var-decl name='bib_proof_class' type-id='37216e90' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='text.c' language='LANG_C11'>
    <typedef-decl name='bib_document_class' type-id='c285f2e6' id='0ba42f00'/>
    <qualified-type-def type-id='0ba42f00' const='yes' id='37216e90'/>
    <var-decl name='bib_text_class' type-id='37216e90' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='layout.c' language='LANG_C11'>
    <type-decl name='double' size-in-bits='64' id='a0eb0f08'/>
    <typedef-decl name='bib_layout' type-id='64d56c45' id='e98ae884'/>
    <typedef-decl name='bib_run' type-id='c88c3c18' id='21a867bb'/>
    <pointer-type-def type-id='e98ae884' size-in-bits='64' id='ce69b0e5'/>
    <qualified-type-def type-id='e98ae884' const='yes' id='7f0a06d4'/>
    <pointer-type-def type-id='7f0a06d4' size-in-bits='64' id='fac901da'/>
    <qualified-type-def type-id='21a867bb' const='yes' id='f9c3060b'/>
    <pointer-type-def type-id='f9c3060b' size-in-bits='64' id='4f02a5f3'/>
    <pointer-type-def type-id='a0eb0f08' size-in-bits='64' id='7408d286'/>
    <pointer-type-def type-id='9c313c2d' size-in-bits='64' id='5d6479ae'/>
    <pointer-type-def type-id='f0981eec' size-in-bits='64' id='807869d3'/>
    <function-decl name='bib_layout_free' mangled-name='bib_layout_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_layout_free'>
      <parameter type-id='ce69b0e5'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bib_layout_size' mangled-name='bib_layout_size' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_layout_size'>
      <parameter type-id='fac901da'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bib_layout_run' mangled-name='bib_layout_run' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_layout_run'>
      <parameter type-id='fac901da'/>
      <parameter type-id='b59d7dce'/>
      <return type-id='4f02a5f3'/>
    </function-decl>
    <function-decl name='bib_run_font_file' mangled-name='bib_run_font_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_run_font_file'>
      <parameter type-id='4f02a5f3'/>
      <parameter type-id='807869d3'/>
      <return type-id='80f4b756'/>
    </function-decl>
    <function-decl name='bib_run_size' mangled-name='bib_run_size' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_run_size'>
      <parameter type-id='4f02a5f3'/>
      <return type-id='a0eb0f08'/>
    </function-decl>
    <function-decl name='bib_layout_glyph' mangled-name='bib_layout_glyph' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_layout_glyph'>
      <parameter type-id='fac901da'/>
      <parameter type-id='4f02a5f3'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='807869d3'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='7408d286'/>
      <parameter type-id='5d6479ae'/>
      <return type-id='c894953d'/>
    </function-decl>
    <class-decl name='bib_run' is-struct='yes' visibility='default' is-declaration-only='yes' id='c88c3c18'/>
    <class-decl name='bib_layout' is-struct='yes' visibility='default' is-declaration-only='yes' id='64d56c45'/>
  </abi-instr>
  <abi-instr address-size='64' path='options.c' language='LANG_C11'>
    <var-decl name='bib_direction_names' type-id='db6559d1' visibility='default'/>
    <var-decl name='bib_emphasis_names' type-id='db6559d1' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='style.c' language='LANG_C11'>
    <typedef-decl name='bib_style' type-id='fa8dcae0' id='a8ffe5af'/>
    <pointer-type-def type-id='a8ffe5af' size-in-bits='64' id='64497de6'/>
    <qualified-type-def type-id='a8ffe5af' const='yes' id='b6102d9f'/>
    <pointer-type-def type-id='b6102d9f' size-in-bits='64' id='5077f3ef'/>
    <class-decl name='bib_error' is-struct='yes' visibility='default' is-declaration-only='yes' id='c5f19abb'/>
    <class-decl name='bib_fonts' is-struct='yes' visibility='default' is-declaration-only='yes' id='0bc18d53'/>
    <class-decl name='bib_style' is-struct='yes' visibility='default' is-declaration-only='yes' id='fa8dcae0'/>
    <function-decl name='bib_style_new' mangled-name='bib_style_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_style_new'>
      <return type-id='64497de6'/>
    </function-decl>
    <function-decl name='bib_style_set' mangled-name='bib_style_set' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_style_set'>
      <parameter type-id='64497de6'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='bib_style_set_width' mangled-name='bib_style_set_width' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_style_set_width'>
      <parameter type-id='64497de6'/>
      <parameter type-id='a0eb0f08'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bib_style_set_diagnostic_func' mangled-name='bib_style_set_diagnostic_func' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_style_set_diagnostic_func'>
      <parameter type-id='64497de6'/>
      <parameter type-id='435e1598'/>
      <parameter type-id='eaa32e2f'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bib_style_free' mangled-name='bib_style_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_style_free'>
      <parameter type-id='64497de6'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bib_layout_new' mangled-name='bib_layout_new' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_layout_new'>
      <parameter type-id='4b8a0f27'/>
      <parameter type-id='be8574b1'/>
      <parameter type-id='5077f3ef'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='ce69b0e5'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='cairo.c' language='LANG_C11'>
    <typedef-decl name='bib_writer_class' type-id='c285f2e6' id='0409387e'/>
    <qualified-type-def type-id='0409387e' const='yes' id='82ca7b8e'/>
    <var-decl name='bib_cairo_writer' type-id='82ca7b8e' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='json.c' language='LANG_C11'>
    <var-decl name='bib_json_writer' type-id='82ca7b8e' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='pdf.c' language='LANG_C11'>
    <var-decl name='bib_pdf_writer' type-id='82ca7b8e' visibility='default'/>
  </abi-instr>
  <abi-instr address-size='64' path='output.c' language='LANG_C11'>
    <typedef-decl name='bib_output' type-id='3bcefad4' id='d9bfe0eb'/>
    <typedef-decl name='cairo_t' type-id='a46544ba' id='7c07f5fb'/>
    <pointer-type-def type-id='d9bfe0eb' size-in-bits='64' id='99a58030'/>
    <pointer-type-def type-id='7c07f5fb' size-in-bits='64' id='a523a646'/>
    <qualified-type-def type-id='d9bfe0eb' const='yes' id='5e39e67b'/>
    <pointer-type-def type-id='5e39e67b' size-in-bits='64' id='a6259183'/>
    <pointer-type-def type-id='b59d7dce' size-in-bits='64' id='78c01427'/>
    <class-decl name='_cairo' is-struct='yes' visibility='default' is-declaration-only='yes' id='a46544ba'/>
    <class-decl name='bib_error' is-struct='yes' visibility='default' is-declaration-only='yes' id='c5f19abc'/>
    <class-decl name='bib_output' is-struct='yes' visibility='default' is-declaration-only='yes' id='3bcefad4'/>
    <function-decl name='bib_output_new_file' mangled-name='bib_output_new_file' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_output_new_file'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='99a58030'/>
    </function-decl>
    <function-decl name='bib_output_new_stream' mangled-name='bib_output_new_stream' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_output_new_stream'>
      <parameter type-id='151b13e8'/>
      <parameter type-id='eaa32e2f'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='99a58030'/>
    </function-decl>
    <function-decl name='bib_output_new_memory' mangled-name='bib_output_new_memory' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_output_new_memory'>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='99a58030'/>
    </function-decl>
    <function-decl name='bib_output_new_cairo' mangled-name='bib_output_new_cairo' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_output_new_cairo'>
      <parameter type-id='a523a646'/>
      <return type-id='99a58030'/>
    </function-decl>
    <function-decl name='bib_output_free' mangled-name='bib_output_free' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_output_free'>
      <parameter type-id='99a58030'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bib_output_set' mangled-name='bib_output_set' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_output_set'>
      <parameter type-id='99a58030'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='80f4b756'/>
      <parameter type-id='7080bbe7'/>
      <return type-id='c894953d'/>
    </function-decl>
    <function-decl name='bib_output_protect' mangled-name='bib_output_protect' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_output_protect'>
      <parameter type-id='99a58030'/>
      <parameter type-id='80f4b756'/>
      <return type-id='48b5725f'/>
    </function-decl>
    <function-decl name='bib_output_bytes' mangled-name='bib_output_bytes' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_output_bytes'>
      <parameter type-id='a6259183'/>
      <parameter type-id='b59d7dce'/>
      <parameter type-id='78c01427'/>
      <return type-id='eaa32e2f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='painter.c' language='LANG_C11'>
    <class-decl name='_cairo' is-struct='yes' visibility='default' is-declaration-only='yes' id='a46544bb'/>
    <function-decl name='bib_layout_draw' mangled-name='bib_layout_draw' visibility='default' binding='global' size-in-bits='64' elf-symbol-id='bib_layout_draw'>
      <parameter type-id='fac901da'/>
      <parameter type-id='a523a646'/>
      <return type-id='48b5725f'/>
    </function-decl>
  </abi-instr>
  <abi-instr address-size='64' path='marc8.c' language='LANG_C11'>
    <array-type-def dimensions='2' type-id='d836badd' id='b1650c71'>
      <subrange length='10' type-id='f0981eeb' id='487da03a'/>
      <subrange length='94' type-id='f0981eeb' id='e1f146ae'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='2b47cfcc' id='63548cd1'>
      <subrange length='15513' type-id='f0981eeb' id='25015d0e'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='2b47cfcc' id='cadc663b'>
      <subrange length='15739' type-id='f0981eeb' id='0cb4f450'/>
    </array-type-def>
    <array-type-def dimensions='1' type-id='2b47cfcc' size-in-bits='infinite' id='35906b38'>
      <subrange length='infinite' id='031f2035'/>
    </array-type-def>
    <typedef-decl name='bib_mapping' type-id='c285f2e6' id='1848a13c'/>
    <qualified-type-def type-id='1848a13c' const='yes' id='2b47cfcc'/>
    <qualified-type-def type-id='b59d7dce' const='yes' id='d0fa5dde'/>
    <var-decl name='bib_marc8' type-id='b1650c71' visibility='default'/>
    <var-decl name='bib_eacc_to_unicode' type-id='35906b38' visibility='default'/>
    <var-decl name='bib_unicode_to_eacc' type-id='35906b38' visibility='default'/>
    <var-decl name='bib_eacc_to_unicode_count' type-id='d0fa5dde' visibility='default'/>
    <var-decl name='bib_unicode_to_eacc_count' type-id='d0fa5dde' visibility='default'/>
  </abi-instr>
</abi-corpus>
