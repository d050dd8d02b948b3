import numpy as np

def pca(path):
    table = np.load(path)
    x, y = table[:, :-1], table[:, -1]
    z = (x - x.mean(axis=0)) / x.std(axis=0, ddof=1)
    gram = z.T @ z
    eigenvalues, eigenvectors = np.linalg.eigh(gram)
    scores = z @ eigenvectors[:, :-11:-1].copy()
    explained = eigenvalues[:-11:-1] / eigenvalues.sum()
    centred = y - y.mean()
    weights = np.linalg.solve(gram + 10 * np.eye(eigenvalues.size), z.T @ centred)
    return scores, explained, weights, (z @ weights - centred).std()
