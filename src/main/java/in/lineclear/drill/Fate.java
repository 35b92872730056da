package in.lineclear.drill;

import in.lineclear.railway.ground.Side;

/**
 * What is in store on the ground, which nobody there can know.
 *
 * @param seconds how long after its occasion the other train, or the returning engine, comes
 * @param percentOut for a train that comes early, how far towards the farthest detonators the trainee has then walked
 * @param fouled whether anything fouls the other line
 */
public record Fate(GroundPlan.Ending ending, int seconds, int percentOut, Side from, boolean fouled, boolean keyman) {}
