<srw_dc:dc xmlns:srw_dc="info:srw/schema/1/dc-schema" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:identifier>fgdc-file</dc:identifier>
  <dc:identifier>https://example.org/citation</dc:identifier>
  <dc:identifier>ftp://example.org/download</dc:identifier>
  <dc:title>A title text</dc:title>
  <dc:creator>First originator</dc:creator>
  <dc:creator>Second originator</dc:creator>
  <dc:subject>First keyword</dc:subject>
  <dc:subject>Second keyword</dc:subject>
  <dc:subject>Temporal keyword</dc:subject>
  <dc:description>Abstract text</dc:description>
  <dc:publisher>Publisher name</dc:publisher>
  <dc:date>2003-04-05</dc:date>
  <dc:type>dataset</dc:type>
  <dc:type>vector digital data</dc:type>
  <dc:format>Format name</dc:format>
  <dc:source>Process description</dc:source>
  <dc:language>en</dc:language>
  <dc:relation>Related title</dc:relation>
  <dc:coverage>Place keyword</dc:coverage>
  <dc:coverage>westlimit=-71.5; southlimit=-13.76; eastlimit=-70.25; northlimit=-12.125</dc:coverage>
  <dc:coverage>1979-06-07/1981-08-09</dc:coverage>
  <dc:rights>Access constraint text</dc:rights>
  <dc:rights>Use constraint text</dc:rights>
</srw_dc:dc>
