<srw_dc:dc xmlns:srw_dc="info:srw/schema/1/dc-schema" xmlns:dc="http://purl.org/dc/elements/1.1/">
  <dc:identifier>swiss-identifier</dc:identifier>
  <dc:title>German title</dc:title>
  <dc:title>French title</dc:title>
  <dc:title>Italian title</dc:title>
  <dc:creator>German office</dc:creator>
  <dc:creator>French office</dc:creator>
  <dc:subject>German keyword</dc:subject>
  <dc:subject>French keyword</dc:subject>
  <dc:description>French abstract</dc:description>
  <dc:description>German abstract</dc:description>
  <dc:date>2009-08-07</dc:date>
  <dc:type>dataset</dc:type>
  <dc:coverage>1999/..</dc:coverage>
</srw_dc:dc>
