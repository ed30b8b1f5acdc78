<metadata>
  <idinfo>
    <citation>
      <citeinfo>
        <origin>Originator organisation</origin>
        <pubdate>201304</pubdate>
        <title>Title text</title>
        <edition>Edition text</edition>
        <geoform>mapDigital</geoform>
        <serinfo>
          <sername>Series name</sername>
          <issue>Unknown</issue>
        </serinfo>
        <pubinfo>
          <pubplace>Unknown</pubplace>
          <publish>Publisher person</publish>
        </pubinfo>
        <othercit>Other citation text; Other title: Alternative title text; Date of revision: 2015-06-07; Date of creation: 2011</othercit>
        <onlink>https://example.org/dataset</onlink>
        <onlink>https://example.org/download</onlink>
        <onlink>https://example.org/distributor</onlink>
      </citeinfo>
    </citation>
    <descript>
      <abstract>Abstract text</abstract>
      <purpose>Purpose text</purpose>
      <supplinf>Supplemental text</supplinf>
    </descript>
    <timeperd>
      <timeinfo>
        <rngdates>
          <begdate>19650708</begdate>
          <enddate>200002</enddate>
        </rngdates>
      </timeinfo>
      <current>ground condition</current>
    </timeperd>
    <status>
      <progress>In work</progress>
      <update>notPlanned</update>
    </status>
    <spdom>
      <bounding>
        <westbc>5.5</westbc>
        <eastbc>10.25</eastbc>
        <northbc>47.875</northbc>
        <southbc>45.75</southbc>
      </bounding>
    </spdom>
    <keywords>
      <theme>
        <themekt>Theme thesaurus</themekt>
        <themekey>First keyword</themekey>
        <themekey>Second keyword</themekey>
      </theme>
      <theme>
        <themekt>ISO 19115 Topic Category</themekt>
        <themekey>inlandWaters</themekey>
        <themekey>environment</themekey>
      </theme>
      <place>
        <placekt>Place thesaurus</placekt>
        <placekey>Place keyword</placekey>
      </place>
      <place>
        <placekt>None</placekt>
        <placekey>Place code</placekey>
      </place>
      <temporal>
        <tempkt>Temporal thesaurus</tempkt>
        <tempkey>Temporal keyword</tempkey>
      </temporal>
    </keywords>
    <accconst>copyright</accconst>
    <useconst>Use limitation text; Other constraint text; patentPending</useconst>
    <ptcontac>
      <cntinfo>
        <cntorgp>
          <cntorg>Contact organisation</cntorg>
          <cntper>Contact person</cntper>
        </cntorgp>
        <cntpos>Contact position</cntpos>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <address>First address line, Second address line</address>
          <city>Contact city</city>
          <state>Contact state</state>
          <postal>Contact postcode</postal>
          <country>Contact country</country>
        </cntaddr>
        <cntvoice>Contact telephone</cntvoice>
        <cntfax>Contact fax</cntfax>
        <cntemail>contact@example.org</cntemail>
      </cntinfo>
    </ptcontac>
    <browse>
      <browsen>sample.png</browsen>
      <browsed>Sample</browsed>
      <browset>Unknown</browset>
    </browse>
    <crossref>
      <citeinfo>
        <origin>Unknown</origin>
        <pubdate>Unknown</pubdate>
        <title>Parent identifier</title>
      </citeinfo>
    </crossref>
    <crossref>
      <citeinfo>
        <origin>Unknown</origin>
        <pubdate>Unknown</pubdate>
        <title>Related title</title>
      </citeinfo>
    </crossref>
  </idinfo>
  <dataqual>
    <logic>Unknown</logic>
    <complete>Unknown</complete>
    <lineage>
      <srcinfo>
        <srccite>
          <citeinfo>
            <origin>Unknown</origin>
            <pubdate>Unknown</pubdate>
            <title>Unknown</title>
          </citeinfo>
        </srccite>
        <srcscale>50000</srcscale>
        <typesrc>Unknown</typesrc>
        <srctime>
          <timeinfo><sngdate><caldate>Unknown</caldate></sngdate></timeinfo>
          <srccurr>Unknown</srccurr>
        </srctime>
        <srccitea>1:50000</srccitea>
        <srccontr>Unknown</srccontr>
      </srcinfo>
      <procstep>
        <procdesc>Lineage statement</procdesc>
        <procdate>Unknown</procdate>
      </procstep>
      <procstep>
        <procdesc>Process description</procdesc>
        <procdate>Unknown</procdate>
      </procstep>
    </lineage>
  </dataqual>
  <distinfo>
    <distrib>
      <cntinfo>
        <cntorgp><cntorg>Distributor organisation</cntorg></cntorgp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <city>Unknown</city>
          <state>Unknown</state>
          <postal>Unknown</postal>
        </cntaddr>
        <cntvoice>Unknown</cntvoice>
      </cntinfo>
    </distrib>
    <distliab>Unknown</distliab>
    <stdorder>
      <digform>
        <digtinfo><formname>Unknown</formname></digtinfo>
        <digtopt>
          <onlinopt>
            <computer><networka><networkr>https://example.org/download</networkr></networka></computer>
            <accinstr>Name: Download link</accinstr>
          </onlinopt>
        </digtopt>
      </digform>
      <digform>
        <digtinfo><formname>Unknown</formname></digtinfo>
        <digtopt>
          <onlinopt>
            <computer><networka><networkr>https://example.org/distributor</networkr></networka></computer>
            <accinstr>Name: Distributor link</accinstr>
          </onlinopt>
        </digtopt>
      </digform>
      <digform>
        <digtinfo><formname>Resource format</formname></digtinfo>
        <digtopt>
          <offoptn>
            <offmedia>hardcopy</offmedia>
            <recfmt>Unknown</recfmt>
          </offoptn>
          <offoptn>
            <offmedia>dvdRom</offmedia>
            <recfmt>Unknown</recfmt>
          </offoptn>
        </digtopt>
      </digform>
      <digform>
        <digtinfo><formname>Distribution format</formname></digtinfo>
        <digtopt>
          <offoptn>
            <offmedia>hardcopy</offmedia>
            <recfmt>Unknown</recfmt>
          </offoptn>
          <offoptn>
            <offmedia>dvdRom</offmedia>
            <recfmt>Unknown</recfmt>
          </offoptn>
        </digtopt>
      </digform>
      <digform>
        <digtinfo><formname>Distributor format</formname></digtinfo>
        <digtopt>
          <offoptn>
            <offmedia>hardcopy</offmedia>
            <recfmt>Unknown</recfmt>
          </offoptn>
          <offoptn>
            <offmedia>dvdRom</offmedia>
            <recfmt>Unknown</recfmt>
          </offoptn>
        </digtopt>
      </digform>
      <fees>Fees text</fees>
      <ordering>Ordering text</ordering>
    </stdorder>
  </distinfo>
  <metainfo>
    <metd>20211011</metd>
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
