"""Small records from lines such as "245 10$aTitle", and the wording of their cards."""

from harness import bibrender, iso2709


def _fields(lines):
    return [(line[:3], line[4:].replace("_", " ", line[4:6].count("_"))) for line in lines]


def unimarc(*lines, kind="am", language="eng"):
    coded = (
        f"20200101a{language}y50      ba0"
        if kind[0] == "x"
        else f"20200101d1998    m  y0{language}y50      ba"
    )
    return iso2709(_fields([f"100 __$a{coded}", *lines]), f"00000n{kind}  2200000   450 ")


def marc21(*lines, kind="am", form="a"):
    fixed = "008 200101s1998    gw            000 0 eng d"
    return iso2709(_fields([fixed, *lines]), f"00000n{kind} a2200000 {form} 4500")


def mab2(*lines, kind="h"):
    return "\n".join([f"### 00001nM2.01200024      {kind}", "001 1", *lines, "", ""]).encode()


def wordings(records, *options):
    """The lines of each card."""
    text = bibrender("card", "-o", "-", "--format", "txt", *options, stdin=records).out
    return [card.splitlines() for card in text.split("\n\n")]
