"""Writing the archives that tests load."""

import io
import tarfile
import zipfile


def write_zip(path, members):
    with zipfile.ZipFile(path, "w") as archive:
        for name, data in members.items():
            archive.writestr(name, data)
    return path


def write_tar(path, members, compression="", mode="w", **options):
    """A member with no data is a link to a.xml."""
    with tarfile.open(path, f"{mode}:{compression}", format=tarfile.USTAR_FORMAT, **options) as archive:
        for name, data in members.items():
            member = tarfile.TarInfo(name)
            if data is None:
                member.type, member.linkname = tarfile.SYMTYPE, "a.xml"
            member.size = len(data or b"")
            archive.addfile(member, io.BytesIO(data or b""))
    return path
