import pytest

from tests.support import Instance, fgdc
from z3950d.model.settings import DatabaseSettings

#: An invented record with something for every part of the record page.
FULL = b"""<metadata><idinfo>
<citation><citeinfo><origin>Ann &amp; Co</origin><origin>Bog Trust</origin><pubdate>20010203</pubdate>
<title>Fen peat</title><title>Mawn</title><edition>2nd</edition><geoform>map</geoform><othercit>Sheet 4</othercit>
<serinfo><sername>Soils</sername></serinfo><pubinfo><pubplace>Ely</pubplace><publish>Fen Press</publish></pubinfo>
<onlink>www.example.org/fen</onlink><onlink>shelf 9</onlink></citeinfo></citation>
<descript><abstract>Depth of peat in the fen.</abstract><purpose>Planning</purpose><supplinf>Augered</supplinf><langdata>en</langdata></descript>
<timeperd><timeinfo><rngdates><begdate>1990</begdate><enddate>1995</enddate></rngdates></timeinfo></timeperd>
<status><progress>Complete</progress><update>Annually</update></status>
<spdom><bounding><westbc>-0.5</westbc><eastbc>1.23456</eastbc><northbc>53</northbc><southbc>52</southbc></bounding></spdom>
<keywords><theme><themekey>soil</themekey><themekey>inlandWaters</themekey></theme><place><placekey>Ely</placekey></place></keywords>
<accconst>Open.</accconst><useconst>Give credit.</useconst>
<ptcontac><cntinfo><cntorgp><cntorg>Bog Trust</cntorg><cntper>Ann</cntper></cntorgp><cntaddr><address>1 Drove</address><city>Ely</city></cntaddr>
<cntvoice>01632 960000</cntvoice><cntemail>ann@example.org</cntemail></cntinfo></ptcontac>
</idinfo><distinfo><stdorder><digform><digtinfo><formname>GeoTIFF</formname></digtinfo>
<digtopt><offoptn><offmedia>DVD</offmedia></offoptn></digtopt></digform><fees>None at all</fees><ordering>By post</ordering></stdorder></distinfo>
<metainfo><metd>20020304</metd></metainfo></metadata>"""


@pytest.fixture(scope="session")
def page_records(new_instance):
    with new_instance("whoosh") as instance:
        instance.add({"fen/peat": FULL, "bog": fgdc("Bog peat", keywords="soil", dates=["2005"])})
        sheets = {
            f"{number:03}": fgdc(
                f"Sheet {number:03}",
                keywords=[f"k{each:02}" for each in range(12)],
                dates=[("0950", "1990", "2000")[number % 3]],
            )
            for number in range(101)
        }
        instance.add(sheets, "Many")
        yield instance


@pytest.fixture
def small(page_records):
    """Two records in Default and 101 in Many, which must not be changed, and a gateway."""
    databases = {
        "Default": DatabaseSettings(title="Soils", description="What lies underfoot."),
        "Both": DatabaseSettings(targets=("Default", "Gone")),
    }
    return Instance(page_records.repository, page_records.scratch).configure(
        databases=databases, contact="ann@example.org"
    )
