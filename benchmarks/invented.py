"""Any number of invented NGDF records, of about 1.5 kB, whose words follow Zipf's law."""

import io
import itertools
import random
import tarfile
from pathlib import Path

_SYLLABLES = [consonant + vowel for consonant in "bdfgklmnprstvz" for vowel in "aeiou"]
WORDS = [
    "".join(each) for each in random.Random(0).sample(list(itertools.product(_SYLLABLES, repeat=3)), 50_000)
]
_WEIGHTS = list(itertools.accumulate(1 / rank for rank in range(1, len(WORDS) + 1)))
_RECORD = """<NGDFDiscoveryMetadata><title>{title}</title><originat>{origin} Survey</originat>
<abstract>{abstract}</abstract>
<capture><startstat sstat="known"/><begdate>{year}</begdate><endstat edstat="known"/><enddate>{end}</enddate>
<frequpdt frequency="annually"/></capture><access accrestrict="none"/>
<keywords>{keywords[0]}</keywords><keywords>{keywords[1]}</keywords><keywords>{keywords[2]}</keywords>
<geogext><coordref><syscoord system="latitudeAndLongitude"/><boundrec><westext>{box[1]}</westext>
<eastext>{box[3]}</eastext><northext>{box[0]}</northext><southext>{box[2]}</southext></boundrec></coordref>
</geogext><spatrefsys>WGS 84</spatrefsys><media mediatype="online"/><dataform>GeoTIFF</dataform>
<supplier><cname>{origin} Survey</cname><postaddr>1 High Street</postaddr><email>sales@example.com</email></supplier>
<update>20200101</update></NGDFDiscoveryMetadata>"""


def words(chance: random.Random, count: int) -> list[str]:
    return chance.choices(WORDS, cum_weights=_WEIGHTS, k=count)


def box(chance: random.Random) -> tuple[float, ...]:
    """North, west, south and east: from a parish to a region, somewhere in Britain."""
    latitude, longitude, half = chance.uniform(50, 59), chance.uniform(-7, 2), 10 ** chance.uniform(-2, 0)
    return tuple(
        round(edge, 4) for edge in (latitude + half, longitude - half, latitude - half, longitude + half)
    )


def record(number: int, edition: str = "") -> bytes:
    chance = random.Random(number)
    drawn, year = words(chance, 90), chance.randrange(1900, 2020)
    return _RECORD.format(
        title=" ".join([*drawn[:6], edition]),
        origin=WORDS[number % 300].title(),
        abstract=" ".join(drawn[9:]),
        keywords=drawn[6:9],
        year=year,
        end=year + chance.randrange(5),
        box=box(chance),
    ).encode()


def write(path: Path, first: int, count: int, edition: str = "") -> Path:
    """As a tar archive, which spares the disk a million small files."""
    with tarfile.open(path, "w", format=tarfile.USTAR_FORMAT) as archive:
        for number in range(first, first + count):
            member = tarfile.TarInfo(f"r{number}.xml")
            member.size = len(data := record(number, edition))
            archive.addfile(member, io.BytesIO(data))
            archive.members.clear()  # type: ignore[attr-defined]
    return path
