<metadata>
  <idinfo>
    <citation>
      <citeinfo>
        <origin>German office</origin>
        <origin>French office</origin>
        <pubdate>20140302</pubdate>
        <title>German title</title>
        <edition>Edition text</edition>
        <serinfo>
          <sername>Collective title</sername>
          <issue>Unknown</issue>
        </serinfo>
        <onlink>https://example.org/dataset</onlink>
        <onlink>https://example.org/download</onlink>
      </citeinfo>
    </citation>
    <descript>
      <abstract>German abstract</abstract>
      <purpose>Purpose text</purpose>
      <supplinf>Supplemental text</supplinf>
    </descript>
    <timeperd>
      <timeinfo>
        <rngdates>
          <begdate>20010203</begdate>
          <enddate>20040506</enddate>
        </rngdates>
      </timeinfo>
      <current>ground condition</current>
    </timeperd>
    <status>
      <progress>Planned</progress>
      <update>continual</update>
    </status>
    <spdom>
      <bounding>
        <westbc>7.125</westbc>
        <eastbc>9.75</eastbc>
        <northbc>47.5</northbc>
        <southbc>46.25</southbc>
      </bounding>
    </spdom>
    <keywords>
      <theme>
        <themekt>None</themekt>
        <themekey>planning cadastre</themekey>
        <themekey>Theme keyword</themekey>
      </theme>
      <place>
        <placekt>None</placekt>
        <placekey>Place keyword</placekey>
        <placekey>Place code</placekey>
      </place>
    </keywords>
    <accconst>license; Other constraint text</accconst>
    <useconst>Use limitation text</useconst>
    <ptcontac>
      <cntinfo>
        <cntperp><cntper>Person with no role</cntper></cntperp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <city>Unknown</city>
          <state>Unknown</state>
          <postal>Unknown</postal>
        </cntaddr>
        <cntvoice>Unknown</cntvoice>
      </cntinfo>
    </ptcontac>
  </idinfo>
  <metainfo>
    <metd>20190506</metd>
    <metc>
      <cntinfo>
        <cntorgp><cntorg>Metadata organisation</cntorg></cntorgp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <city>Unknown</city>
          <state>Unknown</state>
          <postal>Unknown</postal>
        </cntaddr>
        <cntvoice>Unknown</cntvoice>
      </cntinfo>
    </metc>
    <metstdn>FGDC Content Standard for Digital Geospatial Metadata</metstdn>
    <metstdv>FGDC-STD-001-1998</metstdv>
  </metainfo>
</metadata>
