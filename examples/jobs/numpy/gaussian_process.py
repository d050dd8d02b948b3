import numpy as np
from scipy.linalg import cho_solve, cholesky, solve_triangular

def kernel(a, b):
    left, right = (a**2).sum(axis=1, keepdims=True), (b**2).sum(axis=1)
    return np.exp(a @ b.T - left / 2 - right / 2)

def gaussian_process(x, y, points):
    k = kernel(x, x)
    k[np.diag_indices_from(k)] += 0.01
    l = cholesky(k, lower=True)
    alpha, cross = cho_solve((l, True), y), kernel(x, points)
    variance = 1 - (solve_triangular(l, cross, lower=True)**2).sum(axis=0)
    log_likelihood = -(y @ alpha + 2 * np.log(l.diagonal()).sum() + y.size * np.log(2 * np.pi)) / 2
    return cross.T @ alpha, variance, log_likelihood
