<srw_dc:dc xmlns:srw_dc="info:srw/schema/1/dc-schema" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:identifier>gm03-identifier</dc:identifier>
  <dc:identifier>https://example.org/dataset</dc:identifier>
  <dc:identifier>https://example.org/download</dc:identifier>
  <dc:title>German title</dc:title>
  <dc:title>French title</dc:title>
  <dc:creator>German office</dc:creator>
  <dc:creator>French office</dc:creator>
  <dc:subject>Theme keyword</dc:subject>
  <dc:subject>Temporal keyword</dc:subject>
  <dc:subject>planningCadastre</dc:subject>
  <dc:subject>planningCadastre_Planning</dc:subject>
  <dc:description>German abstract</dc:description>
  <dc:description>French abstract</dc:description>
  <dc:date>2014-03-02</dc:date>
  <dc:type>series</dc:type>
  <dc:format>Format name</dc:format>
  <dc:source>German lineage</dc:source>
  <dc:language>de</dc:language>
  <dc:coverage>Place keyword</dc:coverage>
  <dc:coverage>Place code</dc:coverage>
  <dc:coverage>westlimit=7.125; southlimit=46.25; eastlimit=9.75; northlimit=47.5</dc:coverage>
  <dc:coverage>2001-02-03/2004-05-06</dc:coverage>
  <dc:rights>Other constraint text</dc:rights>
  <dc:rights>license</dc:rights>
  <dc:rights>Use limitation text</dc:rights>
</srw_dc:dc>
