"""NLTK's side. The protocol is in ../measure.mjs. It is slow, so it runs once."""

import gc
import json
import sys
from math import prod
from time import perf_counter

from nltk import CFG
from nltk.parse.chart import LeftCornerChartParser


def count_trees(chart, start):
    """NLTK can only list trees, so they are counted here, from the chart's pointers."""
    counts = {}

    def count(edge):
        if edge not in counts:
            counts[edge] = sum(prod(map(count, children)) for children in chart.child_pointer_lists(edge))
        return counts[edge]

    return sum(map(count, chart.select(start=0, end=chart.num_leaves(), lhs=start, is_complete=True)))


def main(grammar_path, inputs_path):
    with open(grammar_path, encoding="utf8") as text, open(inputs_path, encoding="utf8") as lines:
        source, inputs = text.read(), [line.split() for line in lines]
    # Reference counts free a chart, so looking for cycles would only slow NLTK down.
    gc.disable()
    began = perf_counter()
    grammar = CFG.fromstring(source)
    parser = LeftCornerChartParser(grammar)
    loading, forests, counts = perf_counter() - began, 0, []
    for words in inputs:
        try:
            grammar.check_coverage(words)
        except ValueError:
            counts.append(0)
            continue
        began = perf_counter()
        chart = parser.chart_parse(words)
        forests += perf_counter() - began
        counts.append(count_trees(chart, grammar.start()))
        del chart
    print(json.dumps({"counts": counts, "samples": [{"loading": 1000 * loading, "forests": 1000 * forests}]}))


main(*sys.argv[1:3])
