"""Many years on all cores, with progress."""

from collections.abc import Callable, Sequence
from contextlib import closing

from geyserdesigner.common.cores import Answer, Job, in_parallel
from geyserdesigner.common.progress import Progress


def on_all_cores(
    work: Callable[[Job], Answer], jobs: Sequence[Job], progress: Progress
) -> list[Answer]:
    """Answers in the jobs' order. `progress` is called on this thread; if it raises, all stop."""
    progress(0.0)
    answers = []
    with closing(in_parallel(work, jobs)) as coming:
        for answer in coming:
            answers.append(answer)
            progress(len(answers) / len(jobs))
    return answers
