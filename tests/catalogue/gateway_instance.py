"""An instance on which each database is a gateway, with its records spread over two local nodes."""

from tests.support import Instance
from z3950d.catalogue.interface import Changes
from z3950d.model.settings import DatabaseSettings


class GatewayInstance(Instance):
    """Records are dealt to the two nodes in turn, in the order of their names.

    A gateway takes records that are alike on two nodes for one, so give each its own title or originator.
    """

    def add(self, files, database="Default"):
        nodes, names = (f"{database}-1", f"{database}-2"), sorted(files)
        for turn, node in enumerate(nodes):
            if share := {name: files[name] for name in names[turn::2]}:
                super().add(share, node)
            else:
                self.load(database=node)
        gateway = DatabaseSettings(targets=nodes, timeout=60)
        self.configure(databases={**self.site.settings.databases, database: gateway})


def change(instance, put=(), delete=()):
    """Change the records of Default. A gateway's are changed on its nodes, and put on the first."""
    if isinstance(instance, GatewayInstance):
        instance.catalogue("Default-2").apply(Changes(delete=[*delete, *(id for _, id in put)]))
        instance.catalogue("Default-1").apply(Changes(put, delete))
    else:
        instance.catalogue().apply(Changes(put, delete))
