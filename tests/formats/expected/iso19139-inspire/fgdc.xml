<metadata>
  <idinfo>
    <citation>
      <citeinfo>
        <origin>Anna Visser</origin>
        <pubdate>Unknown</pubdate>
        <title>De polders</title>
        <othercit>Date of creation: 2001-02-03; Date of last revision: 2019-10; Date of expiry: 2030; Identifier: polders-1; Identifier: https://doi.org/10.5555/Polders.1</othercit>
        <onlink>https://example.org/ows</onlink>
        <onlink>https://example.org/polders.gpkg</onlink>
      </citeinfo>
    </citation>
    <descript>
      <abstract>First paragraph, which is wrapped over two lines.

Second paragraph.</abstract>
      <purpose>Unknown</purpose>
    </descript>
    <timeperd>
      <timeinfo>
        <rngdates>
          <begdate>19900501</begdate>
          <enddate>Present</enddate>
        </rngdates>
      </timeinfo>
      <current>ground condition</current>
    </timeperd>
    <status>
      <progress>In work</progress>
      <update>Unknown</update>
    </status>
    <spdom>
      <bounding>
        <westbc>4</westbc>
        <eastbc>6</eastbc>
        <northbc>53</northbc>
        <southbc>52</southbc>
      </bounding>
      <dsgpoly>
        <dsgpolyo>
          <grngpoin>
            <gringlat>52</gringlat>
            <gringlon>4</gringlon>
          </grngpoin>
          <grngpoin>
            <gringlat>52</gringlat>
            <gringlon>6</gringlon>
          </grngpoin>
          <grngpoin>
            <gringlat>53</gringlat>
            <gringlon>4</gringlon>
          </grngpoin>
          <grngpoin>
            <gringlat>52</gringlat>
            <gringlon>4</gringlon>
          </grngpoin>
        </dsgpolyo>
      </dsgpoly>
    </spdom>
    <keywords>
      <theme>
        <themekt>INSPIRE themes</themekt>
        <themekey>Hydrography</themekey>
      </theme>
      <theme>
        <themekt>ISO 19115 Topic Category</themekt>
        <themekey>inlandWaters</themekey>
      </theme>
      <place>
        <placekt>None</placekt>
        <placekey>Holland</placekey>
      </place>
      <stratum>
        <stratkt>None</stratkt>
        <stratkey>Holocene peat</stratkey>
      </stratum>
    </keywords>
    <accconst>Open to all</accconst>
    <useconst>Attribution licence; https://example.org/licence</useconst>
    <ptcontac>
      <cntinfo>
        <cntorgp><cntorg>Waterschap Voorbeeld</cntorg></cntorgp>
        <cntaddr>
          <addrtype>mailing</addrtype>
          <city>Unknown</city>
          <state>Unknown</state>
          <postal>Unknown</postal>
        </cntaddr>
        <cntvoice>Unknown</cntvoice>
      </cntinfo>
    </ptcontac>
    <crossref>
      <citeinfo>
        <origin>Unknown</origin>
        <pubdate>Unknown</pubdate>
        <title>water-series</title>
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
        <srcscale>10000</srcscale>
        <typesrc>Unknown</typesrc>
        <srctime>
          <timeinfo><sngdate><caldate>Unknown</caldate></sngdate></timeinfo>
          <srccurr>Unknown</srccurr>
        </srctime>
        <srccitea>1:10000</srccitea>
        <srccontr>Unknown</srccontr>
      </srcinfo>
      <procstep>
        <procdesc>Traced from air photographs.</procdesc>
        <procdate>Unknown</procdate>
      </procstep>
    </lineage>
  </dataqual>
  <distinfo>
    <distrib>
      <cntinfo>
        <cntorgp>
          <cntorg>Kaartwinkel</cntorg>
          <cntper>Piet Bos</cntper>
        </cntorgp>
        <cntpos>Verkoper</cntpos>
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
        <digtinfo><formname>OGC:WMS</formname></digtinfo>
        <digtopt>
          <onlinopt>
            <computer><networka><networkr>https://example.org/ows</networkr></networka></computer>
            <accinstr>Name: polders</accinstr>
          </onlinopt>
        </digtopt>
      </digform>
      <digform>
        <digtinfo><formname>OGC:WFS</formname></digtinfo>
        <digtopt>
          <onlinopt>
            <computer><networka><networkr>https://example.org/ows</networkr></networka></computer>
            <accinstr>Name: water:polders</accinstr>
          </onlinopt>
        </digtopt>
      </digform>
      <digform>
        <digtinfo>
          <formname>GeoPackage</formname>
          <formcont>All of it</formcont>
        </digtinfo>
        <digtopt>
          <onlinopt>
            <computer><networka><networkr>https://example.org/polders.gpkg</networkr></networka></computer>
            <accinstr>Function: download</accinstr>
          </onlinopt>
        </digtopt>
      </digform>
      <fees>Unknown</fees>
    </stdorder>
  </distinfo>
  <metainfo>
    <metd>20210506</metd>
    <metc>
      <cntinfo>
        <cntorgp><cntorg>Loket voor kaarten</cntorg></cntorgp>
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
