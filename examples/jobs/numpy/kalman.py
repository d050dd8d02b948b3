import numpy as np

def kalman(positions):
    f = np.eye(6) + 0.1 * np.eye(6, k=3)
    h, q, r = np.eye(3, 6), 0.01 * np.eye(6), 0.25 * np.eye(3)
    steps = len(positions)
    x, p, track = np.zeros(6), np.eye(6), np.zeros((steps, 6))
    for step in range(steps):
        x = f @ x
        p = f @ p @ f.T + q
        hp = h @ p
        gain = np.linalg.solve(hp @ h.T + r, hp).T
        x = x + gain @ (positions[step] - h @ x)
        p = p - gain @ hp
        track[step] = x
    return track, p
