"""Percentiles, and the words for them."""

import math


def percentile(samples, rank):
    """By nearest rank, so it is always a sample that was seen."""
    return sorted(samples)[math.ceil(len(samples) * rank / 100) - 1]


def spread(label, samples_ms, *ranks):
    figures = "  ".join(f"p{rank} {percentile(samples_ms, rank):7.1f}" for rank in ranks)
    return f"{label:<37}{figures}  max {max(samples_ms):7.1f} ms  n={len(samples_ms)}"


def verdict(target, figure, most):
    return (
        f"{'MET' if figure <= most else 'MISSED':<7}{target}: {round(figure, 1):g} against {round(most, 1):g}"
    )


def ratio(target, figure, base, base_name, most):
    """A verdict on a figure as a multiple of another from the same run."""
    times = figure / base
    return f"{'MET' if times <= most else 'MISSED':<7}{target}: {times:.2f}× {base_name}, against {most:g}×"
