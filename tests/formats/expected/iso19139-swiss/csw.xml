<csw:Record xmlns:csw="http://www.opengis.net/cat/csw/2.0.2" xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dct="http://purl.org/dc/terms/" xmlns:ows="http://www.opengis.net/ows">
  <dc:identifier>swiss-identifier</dc:identifier>
  <dc:title>German title</dc:title>
  <dc:type>dataset</dc:type>
  <dc:subject>German keyword</dc:subject>
  <dc:subject>French keyword</dc:subject>
  <dc:creator>German office</dc:creator>
  <dc:date>2009-08-07</dc:date>
  <dct:modified>2020-01-02</dct:modified>
  <dct:abstract>French abstract</dct:abstract>
  <dct:temporal>1999/..</dct:temporal>
</csw:Record>
