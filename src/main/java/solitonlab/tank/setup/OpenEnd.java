package solitonlab.tank.setup;

import solitonlab.numerics.Elementary;
import solitonlab.water.Physics;

/**
 * The water far beyond an open end: a sea, or a river in uniform flow.
 *
 * @param level of its surface at the start
 * @param depth at the start; 0 on land
 * @param current its velocity at the start
 * @param fall how far its bed and its surface fall in each metre rightwards
 */
public record OpenEnd(
    Tank tank, boolean left, double level, double depth, double current, double fall) {
  OpenEnd(Tank tank, boolean left, double level, double current, double fall) {
    this(
        tank,
        left,
        level,
        Math.max(0, level - tank.bedAtStart(left ? tank.side().from() : tank.side().to())),
        current,
        fall);
  }

  public double x() {
    return left ? tank.side().from() : tank.side().to();
  }

  /** How far its bed and its surface at a place lie below those at the end. */
  public double drop(double place) {
    return fall * (place - x());
  }

  /** Its η + p at a place. */
  public double restHead(double place, double time) {
    return level - drop(place) + tank.pressureBeyond(left, time) + tank.liftBeyond(left, time);
  }

  /** The solution of u' = g · fall - g n² u|u| / h^(4/3). */
  public double velocity(double time) {
    if (current == 0 && fall == 0) {
      return 0;
    }
    Physics physics = tank.physics();
    double elapsed = time - tank.times().from();
    double push = physics.gravity() * fall;
    double drag = physics.gravity() * tank.roughness().squaredAt(x()) / Math.pow(depth(), 4.0 / 3);
    if (push == 0 || drag == 0) {
      return push * elapsed + current / (1 + drag * Math.abs(current) * elapsed);
    }
    // In units of the steady flow, v' = 1 - v|v|.
    double steady = Math.signum(push) * Math.sqrt(Math.abs(push) / drag);
    double age = elapsed * push / steady;
    double first = current / steady;
    if (first < 0) {
      double since = age + Math.atan(first);
      return steady * (since < 0 ? Math.tan(since) : Elementary.tanh(since));
    }
    return steady * (first + Elementary.tanh(age)) / (1 + first * Elementary.tanh(age));
  }

  /** The speed of a long wave that goes rightwards, at the start. */
  public double longWaveSpeed() {
    return current + Math.sqrt(tank.physics().gravity() * depth());
  }

  /** Of the linear wave with this angular frequency that goes rightwards, at the start. */
  public double crestSpeed(double frequency) {
    return current + tank.physics().phaseSpeed(wavenumber(frequency), depth());
  }

  /** How much a rightward wave's height matters on its way: a/d, and more against a current. */
  public double steepening(double height) {
    return height / depth() * (1 - Math.min(0, current) / longWaveSpeed());
  }

  /** Of the linear wave with this angular frequency that goes rightwards; 0 on land. */
  public double wavenumber(double frequency) {
    return depth() > 0 ? tank.physics().wavenumber(frequency, depth(), current) : 0;
  }
}
