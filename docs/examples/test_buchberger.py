import gbref
from buchberger import groebner


def test_groebner():
    gbref.trial(lambda p: groebner(p.terms(), p.key), level="groebner", characteristic=0, edition=2)
