"""One episode of Stefan-v0, with an agent that heats gently until the output falls."""

import gymnasium
import stefan.gym  # noqa: F401 (it registers the environment)

env = gymnasium.make("Stefan-v0", tiers=["far-start"])
observation, _ = env.reset(seed=1)
best, total, done = 0.0, 0.0, False
while not done:
    best = max(best, observation[0])
    action = [0.03 if observation[0] >= best else 0.0]
    observation, reward, terminated, truncated, info = env.step(action)
    total += reward
    done = terminated or truncated
print(f"{info['outcome']}, with a return of {total:.0f}")
env.close()
