"""Constants of nature."""

# At sea level. Over the temperature in kelvins, it is the density.
AIR_DENSITY_KG_K_M3 = 101_325 / 287.05
AIR_PRANDTL = 0.71
GRAVITY_M_S2 = 9.80665
STEFAN_BOLTZMANN_W_M2K4 = 5.670374419e-8
# Water from 20 to 60 °C is within 0.1% of this.
WATER_J_KGK = 4182.0
ZERO_C_K = 273.15
