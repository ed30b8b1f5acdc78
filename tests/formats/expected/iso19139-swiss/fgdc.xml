<metadata>
  <idinfo>
    <citation>
      <citeinfo>
        <origin>German office</origin>
        <pubdate>Unknown</pubdate>
        <title>German title</title>
        <othercit>Other title: French title; Other title: Italian title; Date of revision: 2009-08-07</othercit>
      </citeinfo>
    </citation>
    <descript>
      <abstract>French abstract</abstract>
      <purpose>Unknown</purpose>
    </descript>
    <timeperd>
      <timeinfo>
        <rngdates>
          <begdate>1999</begdate>
          <enddate>Present</enddate>
        </rngdates>
      </timeinfo>
      <current>ground condition</current>
    </timeperd>
    <status>
      <progress>Complete</progress>
      <update>Unknown</update>
    </status>
    <keywords>
      <theme>
        <themekt>None</themekt>
        <themekey>German keyword</themekey>
        <themekey>French keyword</themekey>
      </theme>
    </keywords>
    <accconst>Unknown</accconst>
    <useconst>Unknown</useconst>
    <ptcontac>
      <cntinfo>
        <cntorgp>
          <cntorg>German office</cntorg>
          <cntper>Forename Surname</cntper>
        </cntorgp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <address>Street name 12</address>
          <city>Unknown</city>
          <state>Unknown</state>
          <postal>Unknown</postal>
        </cntaddr>
        <cntvoice>Unknown</cntvoice>
      </cntinfo>
    </ptcontac>
  </idinfo>
  <metainfo>
    <metd>20200102</metd>
    <metc>
      <cntinfo>
        <cntorgp>
          <cntorg>German office</cntorg>
          <cntper>Forename Surname</cntper>
        </cntorgp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <address>Street name 12</address>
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
