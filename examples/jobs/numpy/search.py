import numpy as np

def search(store, queries, k):
    unit = store / np.sqrt(np.einsum('ij,ij->i', store, store))[:, None]
    cosines = queries / np.linalg.norm(queries, axis=1, keepdims=True) @ unit.T
    best = np.argpartition(cosines, -10, axis=1)[:, -10:]
    nearest = np.take_along_axis(best, np.argsort(-np.take_along_axis(cosines, best, axis=1)), axis=1)
    centres = unit[:k]
    for step in range(10):
        closeness = unit @ centres.T - (centres**2).sum(axis=1) / 2
        members = (closeness.argmax(axis=1, keepdims=True) == np.arange(k)).astype(np.float32)
        centres = members.T @ unit / members.sum(axis=0)[:, None]
    return np.take_along_axis(cosines, nearest, axis=1), centres, nearest
