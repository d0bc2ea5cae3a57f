package io.cellsweep.model;

import io.cellsweep.error.InvalidValueException;
import io.cellsweep.impl.util.Require;
import io.cellsweep.matrix.Circuits;
import io.cellsweep.radio.Environment;
import io.cellsweep.radio.Filter;
import io.cellsweep.radio.PathLossCorrection;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The band, its channels and the receivers. The defaults are the paper's GSM-like system. */
public final class Radio {
  /** The most channels that a band may hold. */
  public static final int MOST_CHANNELS = 4096;

  private final double frequencyMhz;
  private final double bandwidthKhz;
  private final double separationKhz;
  private final double occupiedKhz;
  private final double cirDb;
  private final Environment environment;
  private final Filter filter;
  private final Circuits circuits;
  private final Optional<Uplink> uplink;
  private final OptionalDouble noiseDbm;
  private final double shadowingDb;
  private final double siteCorrelation;
  private final long shadowingSeed;
  private final OptionalDouble clutterM;
  private final PathLossCorrection correction;

  private Radio(Builder builder) {
    frequencyMhz = builder.frequencyMhz;
    bandwidthKhz = builder.bandwidthKhz;
    separationKhz = builder.separationKhz;
    occupiedKhz = builder.occupiedKhz;
    cirDb = builder.cirDb;
    environment = builder.environment;
    filter = builder.filter;
    circuits =
        new Circuits(builder.circuitsPerChannel, builder.controlCircuits, builder.voiceActivity);
    uplink = builder.uplink;
    noiseDbm = builder.noiseDbm;
    shadowingDb = builder.shadowingDb;
    siteCorrelation = builder.siteCorrelation;
    shadowingSeed = builder.shadowingSeed;
    clutterM = builder.clutterM;
    correction = builder.correction;
  }

  /** Returns a builder that holds the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns a builder that starts from these values. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.frequencyMhz = frequencyMhz;
    builder.bandwidthKhz = bandwidthKhz;
    builder.separationKhz = separationKhz;
    builder.occupiedKhz = occupiedKhz;
    builder.cirDb = cirDb;
    builder.environment = environment;
    builder.filter = filter;
    builder.circuitsPerChannel = circuits.perCarrier();
    builder.controlCircuits = circuits.control();
    builder.voiceActivity = circuits.voiceActivity();
    builder.uplink = uplink;
    builder.noiseDbm = noiseDbm;
    builder.shadowingDb = shadowingDb;
    builder.siteCorrelation = siteCorrelation;
    builder.shadowingSeed = shadowingSeed;
    builder.clutterM = clutterM;
    builder.correction = correction;
    return builder;
  }

  /** Returns the carrier frequency that path loss is computed at. */
  public double frequencyMhz() {
    return frequencyMhz;
  }

  /** Returns the width of the band. */
  public double bandwidthKhz() {
    return bandwidthKhz;
  }

  /** Returns the distance between neighbouring channels. */
  public double separationKhz() {
    return separationKhz;
  }

  /** Returns the width of one carrier, which must fit in the band at either edge. */
  public double occupiedKhz() {
    return occupiedKhz;
  }

  /** Returns the least ratio of wanted power to noise and interference. */
  public double cirDb() {
    return cirDb;
  }

  /** Returns the kind of surroundings, for path loss. */
  public Environment environment() {
    return environment;
  }

  /** Returns the height of what stands on terrain, if it is not the environment's. */
  public OptionalDouble clutterM() {
    return clutterM;
  }

  /** Returns the height of the clutter that path loss over terrain takes. */
  public double clutterOnTerrainM() {
    return clutterM.orElse(environment.clutterM());
  }

  /** Returns what is added to any predicted path loss. */
  public PathLossCorrection correction() {
    return correction;
  }

  /** Returns how much leaks between channels. */
  public Filter filter() {
    return filter;
  }

  /** Returns how many circuits one channel carries. */
  public int circuitsPerChannel() {
    return circuits.perCarrier();
  }

  /** Returns how many circuits of a sector with one carrier carry no calls. */
  public int controlCircuits() {
    return circuits.control().get(0);
  }

  /** Returns the same for sectors with 1, 2, … carriers. The last value holds from there on. */
  public List<Integer> controlCircuitsByCarriers() {
    return circuits.control();
  }

  /**
   * Returns the share of a call during which its carrier sends, in a live network. There only
   * control carriers are always on air. Without it the network is at full load: every carrier
   * always sends.
   */
  public OptionalDouble voiceActivity() {
    return circuits.voiceActivity();
  }

  /** Returns what limits the uplink's reach, if anything does. */
  public Optional<Uplink> uplink() {
    return uplink;
  }

  /** Returns the circuits in the form that the searches use. It is no part of the promised API. */
  public Circuits circuitLayout() {
    return circuits;
  }

  /** Returns the noise power at a receiver, if there is any. */
  public OptionalDouble noiseDbm() {
    return noiseDbm;
  }

  /** Returns the standard deviation of log-normal shadowing; 0 for none. */
  public double shadowingDb() {
    return shadowingDb;
  }

  /**
   * Returns the correlation of the shadowing that a caller in the field meets towards two sites.
   */
  public double siteCorrelation() {
    return siteCorrelation;
  }

  /** Returns the seed from which each pair of site and terminal draws its shadowing. */
  public long shadowingSeed() {
    return shadowingSeed;
  }

  /** Returns {@code floor((bandwidth - occupied) / separation) + 1}. */
  public int channelCount() {
    return (int) channelsIn(bandwidthKhz, occupiedKhz, separationKhz);
  }

  private static double channelsIn(double bandwidthKhz, double occupiedKhz, double separationKhz) {
    return Math.floor((bandwidthKhz - occupiedKhz) / separationKhz + 1e-9) + 1;
  }

  /** Returns how many calls a sector with this many channels can carry. */
  public int circuits(int channels) {
    return circuits.of(channels);
  }

  /**
   * Returns the leakage between channels 0, 1, 2, … apart, up to the last distance that has any.
   */
  public double[] leakageByDistance() {
    double[] leakage = new double[channelCount()];
    leakage[0] = 1;
    int length = 1;
    while (length < leakage.length) {
      leakage[length] = filter.leakage(length * separationKhz);
      if (leakage[length] == 0) {
        break;
      }
      length++;
    }
    return Arrays.copyOf(leakage, length);
  }

  /** Each method checks its value and sets what the accessor of the same name returns. */
  public static final class Builder {
    private double frequencyMhz = 900;
    private double bandwidthKhz = 12_500;
    private double separationKhz = 200;
    private double occupiedKhz = 200;
    private double cirDb = 9;
    private Environment environment = Environment.URBAN;
    private Filter filter = Filter.gsm();
    private int circuitsPerChannel = 1;
    private List<Integer> controlCircuits = List.of(0);
    private OptionalDouble voiceActivity = OptionalDouble.empty();
    private Optional<Uplink> uplink = Optional.empty();
    private OptionalDouble noiseDbm = OptionalDouble.empty();
    private double shadowingDb;
    private long shadowingSeed;
    private double siteCorrelation = 0.5;
    private OptionalDouble clutterM = OptionalDouble.empty();
    private PathLossCorrection correction = PathLossCorrection.NONE;

    private Builder() {}

    public Builder frequencyMhz(double value) {
      frequencyMhz = Require.positive("frequency_mhz", value, 1e5);
      return this;
    }

    public Builder bandwidthKhz(double value) {
      bandwidthKhz = Require.positive("bandwidth_khz", value, 1e7);
      return this;
    }

    public Builder separationKhz(double value) {
      separationKhz = Require.positive("separation_khz", value, 1e6);
      return this;
    }

    public Builder occupiedKhz(double value) {
      occupiedKhz = Require.between("occupied_khz", value, 0, 1e6);
      return this;
    }

    public Builder cirDb(double value) {
      cirDb = Require.between("cir_db", value, -30, 100);
      return this;
    }

    public Builder environment(Environment value) {
      environment = value;
      return this;
    }

    public Builder clutterM(double value) {
      clutterM = OptionalDouble.of(Require.between("clutter_m", value, 0, 200));
      return this;
    }

    public Builder correction(PathLossCorrection value) {
      correction = value;
      return this;
    }

    public Builder filter(Filter value) {
      filter = value;
      return this;
    }

    public Builder circuitsPerChannel(int value) {
      circuitsPerChannel = Require.between("circuits_per_channel", value, 1, 1000);
      return this;
    }

    public Builder controlCircuits(int value) {
      return controlCircuitsByCarriers(List.of(value));
    }

    public Builder controlCircuitsByCarriers(List<Integer> values) {
      Require.between("the length of control_circuits", values.size(), 1, MOST_CHANNELS);
      values.forEach(value -> Require.between("control_circuits", value.intValue(), 0, 1000));
      controlCircuits = List.copyOf(values);
      return this;
    }

    public Builder voiceActivity(double value) {
      voiceActivity = OptionalDouble.of(Require.between("voice_activity", value, 0, 1));
      return this;
    }

    /** Takes {@link #voiceActivity} away, so that every carrier always sends. */
    public Builder fullLoad() {
      voiceActivity = OptionalDouble.empty();
      return this;
    }

    public Builder uplink(Uplink value) {
      uplink = Optional.of(value);
      return this;
    }

    public Builder noiseDbm(double value) {
      noiseDbm = OptionalDouble.of(Require.between("noise_dbm", value, -300, 100));
      return this;
    }

    public Builder shadowingDb(double value) {
      shadowingDb = Require.between("shadowing_db", value, 0, 50);
      return this;
    }

    public Builder siteCorrelation(double value) {
      siteCorrelation = Require.between("site_correlation", value, 0, 1);
      return this;
    }

    public Builder shadowingSeed(long value) {
      shadowingSeed = value;
      return this;
    }

    public Radio build() {
      if (occupiedKhz > bandwidthKhz) {
        throw new InvalidValueException(
            "bandwidth_khz",
            "bandwidth_khz is %s, less than occupied_khz (%s), so no channel fits; both are in kHz"
                .formatted(Require.text(bandwidthKhz), Require.text(occupiedKhz)));
      }
      double channels = channelsIn(bandwidthKhz, occupiedKhz, separationKhz);
      if (channels > MOST_CHANNELS) {
        throw new InvalidValueException(
            "separation_khz",
            ("separation_khz is %s, which gives %s channels; the limit is %s, so widen the"
                    + " separation or narrow the band")
                .formatted(Require.text(separationKhz), Require.text(channels), MOST_CHANNELS));
      }
      for (int k = 1; k < controlCircuits.size(); k++) {
        int more = controlCircuits.get(k) - controlCircuits.get(k - 1);
        if (more < 0 || more > circuitsPerChannel) {
          throw new InvalidValueException(
              "control_circuits",
              ("control_circuits is %s; from one value to the next it must not fall, nor rise by more"
                      + " than circuits_per_channel (%s)")
                  .formatted(controlCircuits, circuitsPerChannel));
        }
      }
      return new Radio(this);
    }
  }
}
