import copy

import numpy as np
import pytest
import stefan

BARE = {"probe": None, "estimator": None, "controller": None, "plant.initial_temperature": 100}
NOISY = {"conditions": {"output_noise": 1e-3, "noise_period": 0.1}}


def test_commands_arrive_after_the_delay_and_the_end_is_measured():
    with stefan.start(None, {**BARE, "run.duration": 2}) as run:
        now = run.step(0.1, 0.25)
        assert now.heat_in_flight == pytest.approx(0.025)
        assert run["energy"] == pytest.approx(0.12)
        assert run.summary["outcome"] == "running"
        now = run.advance_to(np.inf)
        assert run.ended and run.time == 2 and run.summary["outcome"] == "completed"
        assert now.interface_position + now.stored_heat == pytest.approx(0.12 + 0.1 * 1.5)
        assert run.temperature([0, 0.9]) == pytest.approx([run["wall_temperature"], 100])
        with pytest.raises(stefan.StefanError, match="has ended"):
            run.step(0, 1)
    with pytest.raises(stefan.StefanError, match="closed"):
        run.advance_to(2)


def test_stepping_sees_what_a_law_sees():
    changes = {**NOISY, "run.duration": 10}
    seen = []

    def law(now, estimate):
        seen.append(now.output)
        return 0.05 * now.sine

    stefan.run(None, changes, controller=law, period=0.1)
    run = stefan.start(None, {**changes, "controller": None})
    outputs = [run.now.output]
    while not run.ended:
        outputs.append(run.step(0.05 * run.now.sine, 0.1).output)
    np.testing.assert_allclose(outputs, seen, atol=1e-6)


def test_a_restored_run_repeats_its_bits():
    run = stefan.start(None, {**NOISY, "run.duration": 3})

    def future():
        outputs = [run.step(0.01, 0.1).output for _ in range(5)]
        run.release()
        return outputs, run.advance_to(3).output, run.estimate.gradient

    run.advance_to(1.23)
    here = run.save()
    first = future()
    run.restore(here)
    assert run.time == 1.23 and not run.ended
    assert future() == first


def test_mistakes_leave_the_run_as_it_was():
    run, other = stefan.start(), stefan.start()
    before = run.advance_to(1)
    for mistake, words in [
        (lambda: run.advance_to(0.5), "cannot advance"),
        (lambda: run.advance_to(np.nan), "cannot advance"),
        (lambda: run.step(np.nan, 1), "finite"),
        (lambda: run.step(1, -1), "at least 0"),
        (lambda: run.restore(other.save()), "another run"),
    ]:
        with pytest.raises(stefan.InputError, match=words):
            mistake()
    with pytest.raises(TypeError, match="save and restore"):
        copy.deepcopy(run)
    assert run.time == 1 and run.now.output == before.output
    run.advance_to(2)
    with pytest.raises(stefan.StefanError, match="moved on"):
        before.temperature(0)


def test_the_engine_forgets_what_python_has_dropped():
    run = stefan.start()
    snapshot = run.save()
    twin = copy.copy(snapshot)
    del snapshot
    with pytest.raises(stefan.InputError, match="another run"):
        run.restore(twin)
