<srw_dc:dc xmlns:srw_dc="info:srw/schema/1/dc-schema" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:identifier>fgdc-empty-file</dc:identifier>
  <dc:type>dataset</dc:type>
</srw_dc:dc>
