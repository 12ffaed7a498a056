"""What a YAML file is read into: text, lists and maps that know where they stood."""

from typing import TypeAlias

from designcheck.problems import NOWHERE, Place


class _Placed:
    place: Place = NOWHERE
    # Where an alias last repeats the node, if one does.
    reused_at: Place | None = None


class Text(_Placed, str):
    """A scalar exactly as typed. YAML's own guesses would read `010` as 8 and `no` as false."""


class Items(_Placed, list["Node"]):
    """A list."""


class Entries(_Placed, dict[str, "Node"]):
    """A map. Its keys are `Text` too."""

    def text(self, key: str) -> Text | None:
        node = self.get(key)
        return node if isinstance(node, Text) and node else None

    def flag(self, key: str) -> bool:
        return (self.text(key) or "").lower() in ("true", "yes")

    def entries(self, key: str) -> "Entries":
        node = self.get(key)
        return node if isinstance(node, Entries) else Entries()

    def sequence(self, key: str) -> list["Node"]:
        node = self.get(key)
        return node if isinstance(node, Items) else []

    def texts(self, key: str) -> list[Text]:
        return [node for node in self.sequence(key) if isinstance(node, Text)]

    def maps(self, key: str) -> list["Entries"]:
        return [node for node in self.sequence(key) if isinstance(node, Entries)]

    def sections(self, key: str) -> list[tuple[str, "Entries"]]:
        """Returns the named maps under a key. A name with nothing after it gets an empty map."""
        return [(name, node if isinstance(node, Entries) else Entries()) for name, node in self.entries(key).items()]

    def key_place(self, key: str) -> Place:
        return next((place_of(name) for name in self if name == key), self.place)


Node: TypeAlias = Text | Items | Entries


def text_at(words: str, place: Place) -> Text:
    text = Text(words)
    text.place = place
    return text


def place_of(node: object, otherwise: Place = NOWHERE) -> Place:
    return node.place if isinstance(node, _Placed) else otherwise
