"""Times `propagate` beside the split-step script of peer/, at equal error, for the table of docs/propagation.md."""

import json
import math
import resource
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

HERE = Path(__file__).resolve().parent
SOLITARY: list[str | Path] = [HERE.parent.parent / "solitary"]
RUNS = 3
# The peer's steps are corrected until they change by less than this factor, and then have our error.
STEP_RATIO = 1.02
# They start from this number, whatever ours are: a count that is far too high would take long to bring down.
FIRST_STEPS = 1000
# A reference with this multiple of the peer's steps has a few percent of its error.
REFERENCE_RATIO = 2.5


def seconds(command: list[str | Path]) -> tuple[float, float]:
    """Returns the median time of a whole process, on the clock and of the processors."""
    clock, processor = [], []
    for _ in range(RUNS):
        before, start = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]), time.perf_counter()
        subprocess.run(command, check=True, capture_output=True)
        clock.append(time.perf_counter() - start)
        processor.append(sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before)
    return statistics.median(clock), statistics.median(processor)


def compare(name: str, folder: Path) -> str:
    # The other benchmarks run without NumPy.
    import numpy as np
    from peer.split_step import CASES, POINTS, Field, evolve

    case = CASES[name]
    problem = folder / f"{name}.toml"
    problem.write_text(f'equation = "{case.equation()}"\ndynamics = "i*R"\ndimensions = 2\n'
                       f"grid.length = {case.length}\ngrid.points = {POINTS}\n")
    ours = [*SOLITARY, "propagate", problem, "--initial", case.formula, "--until", str(case.until), "--threads", "1"]
    stored = subprocess.run([*ours, "--json", "--out", folder / name], check=True, capture_output=True)
    result = json.loads(stored.stdout)
    if result["ending"] != "completed":
        sys.exit(f"{name}: {result['message']}")
    field = np.load(folder / name / "final.npz")["u"]

    steps, reference_steps = FIRST_STEPS, 0
    while reference_steps < REFERENCE_RATIO * steps:
        reference_steps = math.ceil(1.2 * REFERENCE_RATIO * steps)
        reference = evolve(case, reference_steps)

        def error(u: Field) -> float:
            return float(np.linalg.norm(u - reference) / np.linalg.norm(reference))

        # At long steps its error falls with up to the seventh power, so the count is corrected until it settles.
        for _ in range(6):
            factor = (error(evolve(case, steps)) / error(field)) ** (1 / 6)
            if 1 / STEP_RATIO < factor < STEP_RATIO:
                break
            steps = min(round(steps * factor), reference_steps // 2)
        steps = round(steps * factor)

    peer_clock, peer_processor = seconds([sys.executable, HERE / "peer/split_step.py", name, str(steps)])
    clock, processor = seconds(ours)
    return (f"| `{name}` | {error(field):.0e} | {6 * steps} | {2 * result['steps']} | {peer_clock:.1f} s "
            f"| {clock:.1f} s | {peer_clock / clock:.1f} | {peer_processor / processor:.1f} |")


def propagate(*names: str) -> None:
    from peer.split_step import CASES

    print("| Case | Error | Transform pairs: peer | ours | Time: peer | ours | Speed-up | By processor time |")
    print("|---" * 8 + "|")
    with tempfile.TemporaryDirectory() as folder:
        for name in names or CASES:
            print(compare(name, Path(folder)), flush=True)
