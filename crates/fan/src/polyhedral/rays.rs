//! The extreme rays of a pointed cone, by the double description method.
//!
//! The inequalities cut the cone one at a time. Rays on the wrong side go, and each edge from a
//! ray that stays to one that goes yields a new ray on the hyperplane. Two rays span an edge
//! exactly if no third lies on all the hyperplanes they share.

use nullstelle_control::Control;

use super::Integer;
use super::vector::{Vector, dot, project, split_off};
use crate::Error;

/// The rays of the pointed cone that `facets` cut out of the span of `lines`, sorted.
pub(super) fn extreme_rays(mut lines: Vec<Vector>, facets: &[Vector], control: &Control) -> Result<Vec<Vector>, Error> {
    let mut rays: Vec<Ray> = Vec::new();
    let mut done = vec![0; facets.len().div_ceil(64)];
    for (index, normal) in facets.iter().enumerate() {
        if let Some(direction) = split_off(&mut lines, normal) {
            for ray in &mut rays {
                ray.direction = project(&ray.direction, &direction, normal);
            }
            rays.push(Ray { direction, tight: done.clone() });
        } else {
            rays = cut(rays, normal, control)?;
        }
        for ray in rays.iter_mut().filter(|ray| dot(normal, &ray.direction).is_zero()) {
            ray.tight[index / 64] |= 1 << (index % 64);
        }
        done[index / 64] |= 1 << (index % 64);
    }
    let mut directions: Vec<Vector> = rays.into_iter().map(|ray| ray.direction).collect();
    directions.sort_unstable();
    Ok(directions)
}

struct Ray {
    direction: Vector,
    /// One bit for each hyperplane so far that contains the ray.
    tight: Vec<u64>,
}

fn cut(mut rays: Vec<Ray>, normal: &[Integer], control: &Control) -> Result<Vec<Ray>, Error> {
    let side = |ray: &Ray| dot(normal, &ray.direction).sign();
    let outside: Vec<&Ray> = rays.iter().filter(|ray| side(ray).is_lt()).collect();
    let mut new = Vec::new();
    for inner in rays.iter().filter(|ray| side(ray).is_gt()) {
        control.check()?;
        for outer in &outside {
            let tight: Vec<u64> = inner.tight.iter().zip(&outer.tight).map(|(a, b)| a & b).collect();
            let on_face = |ray: &&Ray| tight.iter().zip(&ray.tight).all(|(a, b)| a & !b == 0);
            if rays.iter().filter(on_face).nth(2).is_none() {
                let direction = project(&outer.direction, &inner.direction, normal);
                new.push(Ray { direction, tight });
            }
        }
    }
    rays.retain(|ray| side(ray).is_ge());
    rays.append(&mut new);
    Ok(rays)
}
