import warnings

import numpy as np
import pytest
import stefan

gymnasium = pytest.importorskip("gymnasium")
pytest.importorskip("stefan.gym")

RIG = {
    "material": {"conductivity": 30, "density": 6000, "heat_capacity": 400, "latent_heat": 8e4,
                 "melting_temperature": 30},
    "plant": {"length": 0.02, "initial_interface": 0.004, "delay": 1, "initial_profile": "uniform",
              "initial_temperature": 30},
    "map": {"type": "quadratic", "optimizer": 0.012, "optimum": 3, "hessian": -1e4},
    "run": {"duration": 600},
}


def episode(env, action, **reset):
    steps = [env.reset(**reset)]
    while len(steps) == 1 or not (steps[-1][2] or steps[-1][3]):
        steps.append(env.step(np.array([action], np.float32)))
        assert steps[-1][0] in env.observation_space
    return steps


@pytest.mark.parametrize("options", [{}, {"scenario": RIG, "period": 2}])
def test_gymnasiums_own_check_passes_with_no_warning(options):
    from gymnasium.utils.env_checker import check_env
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        check_env(gymnasium.make("Stefan-v0", **options).unwrapped)


def test_an_async_vector_gives_what_single_environments_do():
    pytest.importorskip("cloudpickle")
    vector = gymnasium.make_vec("Stefan-v0", 2, vectorization_mode="async")
    actions = np.array([[0.5], [-0.1]], np.float32)
    vector.reset(seed=5)
    together = [vector.step(actions)[1] for _ in range(20)]
    vector.close()
    for index, action in enumerate(actions):
        env = gymnasium.make("Stefan-v0")
        env.reset(seed=5 + index)
        assert [env.step(action)[1] for _ in range(20)] == [row[index] for row in together]


def test_each_seed_is_another_task_and_repeats():
    env = gymnasium.make("Stefan-v0")
    starts = [env.reset(seed=seed)[0][1] for seed in [*range(30), 0]]
    assert len(set(starts)) >= 29 and starts[0] == starts[-1]


def test_the_reward_is_the_output_and_the_duration_truncates():
    env = gymnasium.make("Stefan-v0", scenario=RIG, period=60)
    *_, (observation, reward, terminated, truncated, info) = steps = episode(env, 0.01)
    assert (len(steps), terminated, truncated, info["outcome"]) == (11, False, True, "completed")
    run = env.unwrapped.stepper
    assert run["energy"] == pytest.approx(0.004 + 0.01 * 30 * 0.02 * 599 / 600)
    assert reward == pytest.approx(3 - 5e3 * (run["s"] - 0.012) ** 2)
    assert observation[1] == pytest.approx(run["s"] / 0.01 - 1, abs=1e-6)
    with pytest.raises(gymnasium.error.ResetNeeded):
        env.step([0])


def test_a_minimum_is_rewarded_as_minus_the_output():
    env = gymnasium.make("Stefan-v0", scenario=RIG, changes={"map.hessian": 1e4})
    env.reset()
    assert env.step([0])[1] == pytest.approx(-3.32)


@pytest.mark.parametrize("action", [1, -1, 50])
def test_an_early_end_terminates(action):
    env = gymnasium.make("Stefan-v0")
    _, reward, terminated, truncated, info = episode(env, action, seed=2)[-1]
    assert terminated and not truncated and np.isfinite(reward)
    assert info["outcome"] in (["melted-through"] if action > 0 else ["vanished", "diverged"])


def test_the_observation_knows_of_the_optimizer_only_through_the_output():
    def observed(changes):
        env = gymnasium.make("Stefan-v0", scenario=RIG, period=60, changes=changes)
        return np.array([step[0] for step in episode(env, 0.01)])

    near = observed({"estimator.type": "exact"})
    far = observed({"estimator.type": "exact", "map.optimizer": 0.018, "map.optimum": 7})
    assert np.array_equal(near[0], far[0])
    np.testing.assert_allclose(near[:, 1:], far[:, 1:], atol=1e-5)


def test_a_policy_acts_as_a_law_just_as_in_its_environment():
    def act(observation):
        return [0.1 * (0.2 - observation[1]) + 0.01 * observation[0]]

    env = gymnasium.make("Stefan-v0", period=0.5).unwrapped
    observation, _ = env.reset(options={"task": "noise-3"})
    while not env.stepper.ended:
        observation, *_ = env.step(act(observation))
    run = stefan.run(None, {"probe": None, "estimator": None}, controller=env.policy(act),
                     task="noise-3")
    assert run["s"][-1] == pytest.approx(env.stepper["s"], abs=1e-4)
    with pytest.raises(stefan.InputError, match="probe of its environment"):
        stefan.run(controller=env.policy(act))


def test_bad_settings_and_actions_are_refused():
    with pytest.raises(stefan.InputError) as raised:
        gymnasium.make("Stefan-v0", period=0, tiers=["hard"], changes={"plant.delay": 0})
    assert len(raised.value.problems) == 3
    with pytest.raises(stefan.InputError, match="needs a map"):
        gymnasium.make("Stefan-v0", scenario=RIG, changes={"map": None})
    env = gymnasium.make("Stefan-v0").unwrapped
    env.reset()
    for action in ([np.nan], [0, 1]):
        with pytest.raises(stefan.InputError, match="one finite number"):
            env.step(action)
