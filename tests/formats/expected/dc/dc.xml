<srw_dc:dc xmlns:srw_dc="info:srw/schema/1/dc-schema" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:identifier>dc-identifier</dc:identifier>
  <dc:identifier>https://example.org/identifier</dc:identifier>
  <dc:identifier>https://example.org/reference</dc:identifier>
  <dc:title>An untranslated title</dc:title>
  <dc:title>Second title</dc:title>
  <dc:creator>Creator name</dc:creator>
  <dc:subject>First keyword</dc:subject>
  <dc:subject>Second keyword</dc:subject>
  <dc:subject>Period name</dc:subject>
  <dc:description>Abstract text</dc:description>
  <dc:description>Description text</dc:description>
  <dc:publisher>Publisher name</dc:publisher>
  <dc:contributor>Contributor name</dc:contributor>
  <dc:date>2003-04</dc:date>
  <dc:type>http://purl.org/dc/dcmitype/Service</dc:type>
  <dc:type>Second type</dc:type>
  <dc:format>Format name</dc:format>
  <dc:source>Source text</dc:source>
  <dc:language>cym</dc:language>
  <dc:relation>Relation text</dc:relation>
  <dc:relation>Parent text</dc:relation>
  <dc:coverage>Place name</dc:coverage>
  <dc:coverage>westlimit=170; southlimit=-20.5; eastlimit=-175.25; northlimit=0</dc:coverage>
  <dc:coverage>1961</dc:coverage>
  <dc:coverage>1975-03</dc:coverage>
  <dc:rights>Access rights text</dc:rights>
  <dc:rights>Rights text</dc:rights>
  <dc:rights>Licence text</dc:rights>
</srw_dc:dc>
